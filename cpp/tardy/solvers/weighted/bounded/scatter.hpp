#pragma once

#include <cstdint>

namespace tardy::bounded {

/// A multiplicative hash, for breaking ties evenly and always the same way.
inline std::uint32_t scatter(std::int64_t value) noexcept {
  return static_cast<std::uint32_t>((static_cast<std::uint64_t>(value) * 0x9E3779B97F4A7C15U) >>
                                    32);
}

}  // namespace tardy::bounded
