#include "tardy/util/text.hpp"

#include <cmath>
#include <cstdio>
#include <vector>

namespace tardy {
namespace {

std::string real_text(double value) {
  if (std::isinf(value)) return value > 0 ? "∞" : "−∞";
  char digits[32];
  const bool plain = std::abs(value) < 1e18;
  std::snprintf(digits, sizeof digits, plain ? "%.3f" : "%.2g", value);
  std::string out = digits;
  if (!plain) return out;
  out.erase(out.find_last_not_of('0') + 1);
  if (out.back() == '.') out.pop_back();
  return out == "-0" ? "0" : out;
}

template <class Value>
std::string joined(std::span<const Value> values, std::size_t most) {
  std::string out;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i > 0) out += ", ";
    if (i == most) return out + "…";
    TextArgument(values[i]).append_to(out);
  }
  return out;
}

}  // namespace

void TextArgument::append_to(std::string& out) const {
  if (kind_ == Kind::string) {
    out += string_;
  } else if (kind_ == Kind::real) {
    out += real_text(real_);
  } else if (integer_ >= kInfinity || integer_ <= -kInfinity) {
    out += integer_ > 0 ? "∞" : "−∞";
  } else {
    out += std::to_string(integer_);
  }
}

std::string fill(std::string_view pattern, std::initializer_list<TextArgument> arguments) {
  std::string out;
  for (const TextArgument& argument : arguments) {
    const std::size_t slot = pattern.find("{}");
    if (slot == std::string_view::npos) break;
    out += pattern.substr(0, slot);
    argument.append_to(out);
    pattern.remove_prefix(slot + 2);
  }
  out += pattern;
  return out;
}

std::string join(std::span<const std::int64_t> values, std::size_t most) {
  return joined(values, most);
}

std::string join(std::span<const std::string> values, std::size_t most) {
  return joined(values, most);
}

std::string counted(std::int64_t count, std::string_view noun) {
  return text("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string byte_size(double bytes) {
  double size = bytes / 1024;
  for (const char* unit : {"KB", "MB", "GB", "TB"}) {
    if (size < 1024)
      return text("{} {}", size < 10 ? std::ceil(size * 10) / 10 : std::ceil(size), unit);
    size /= 1024;
  }
  return std::isfinite(bytes) ? text("10^{} bytes", std::floor(std::log10(bytes)))
                              : "over 10^308 bytes";
}

}  // namespace tardy
