#include "tardy/solvers/parallel/sorted_loads.hpp"

#include <algorithm>
#include <cmath>

namespace tardy {

SortedLoads::SortedLoads(int machines, Time most)
    : machines_(machines), width_(most + 2), below_((machines - 1) * width_) {
  for (int i = machines - 2; i >= 0; --i) {
    for (Time load = 1; load < width_; ++load) {
      below_[i * width_ + load] = below(i, load - 1) + below(i + 1, load);
    }
  }
}

double SortedLoads::volume(int machines, Time most) noexcept {
  const auto larger = static_cast<double>(std::max<Time>(machines, most));
  double ways = 1;
  for (Time i = 1; i <= std::min<Time>(machines, most) && std::isfinite(ways); ++i) {
    ways = ways * (larger + static_cast<double>(i)) / static_cast<double>(i);
  }
  return ways;
}

SortedLoads::Loads SortedLoads::at(Index index) const {
  Loads loads(machines_);
  for (int i = 0; i + 1 < machines_; ++i) {
    while (below(i, loads[i] + 1) <= index) ++loads[i];
    index -= below(i, loads[i]);
  }
  loads.back() = index;
  return loads;
}

}  // namespace tardy
