/// Fills `{}` slots in messages and captions. The WebAssembly toolchain has no std::format.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace tardy {

/// Integers of this size or more stand for infinity, and are written as such.
inline constexpr std::int64_t kInfinity = std::int64_t{1} << 61;

/// One value for a slot. It only views a string, so it must not outlive the call.
class TextArgument {
 public:
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  TextArgument(Integer value) noexcept : kind_(Kind::integer), integer_(value) {}
  TextArgument(double value) noexcept : kind_(Kind::real), real_(value) {}
  TextArgument(std::string_view value) noexcept : string_(value) {}
  TextArgument(const std::string& value) noexcept : string_(value) {}
  TextArgument(const char* value) noexcept : string_(value) {}

  void append_to(std::string& out) const;

 private:
  enum class Kind { string, integer, real };
  Kind kind_ = Kind::string;
  std::string_view string_;
  std::int64_t integer_ = 0;
  double real_ = 0;
};

std::string fill(std::string_view pattern, std::initializer_list<TextArgument> arguments);

/// text("F[{}] = {}", 3, 7) is "F[3] = 7". Doubles get at most three decimals.
template <class... Arguments>
std::string text(std::string_view pattern, const Arguments&... arguments) {
  return fill(pattern, {TextArgument(arguments)...});
}

/// "1, 2, 3", with an ellipsis in place of all past the first `most`.
std::string join(std::span<const std::int64_t> values, std::size_t most = 12);
std::string join(std::span<const std::string> values, std::size_t most = 12);

/// "1 job", "3 jobs".
std::string counted(std::int64_t count, std::string_view noun);

/// "12 MB", "3.5 GB".
std::string byte_size(double bytes);

}  // namespace tardy
