/// Random numbers for the search: quick, and the same on every platform.
#pragma once

#include <cstdint>

namespace tardy::search {

class Dice {
 public:
  int below(int limit) noexcept {
    state_ = state_ * 6364136223846793005 + 1442695040888963407;
    return static_cast<int>((state_ >> 32) * static_cast<std::uint64_t>(limit) >> 32);
  }

  /// From 0 up to 1.
  double fraction() noexcept { return below(1 << 20) * 0x1p-20; }

 private:
  std::uint64_t state_ = 1;
};

}  // namespace tardy::search
