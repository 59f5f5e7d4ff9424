#pragma once

#include <stdexcept>
#include <string>

namespace tardy {

enum class ErrorCode { invalid_input, not_applicable, too_large, internal };

/// Every failure of the library. The message names the cause and the way out.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  ErrorCode code() const noexcept { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace tardy
