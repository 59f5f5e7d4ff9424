/// Numbers the load vectors x_1 >= x_2 >= ... >= x_m in lexicographic order. Machines are alike,
/// so this leaves out up to m! - 1 reorderings of each.
#pragma once

#include <vector>

#include "tardy/trace/panel.hpp"

namespace tardy {

class SortedLoads {
 public:
  using Loads = std::vector<Time>;

  SortedLoads(int machines, Time most);

  /// How many vectors have no load over `most`: C(most + machines, machines).
  static double volume(int machines, Time most) noexcept;

  int machines() const noexcept { return machines_; }

  /// The vectors with no load over `load` come first. This is how many there are.
  Index up_to(Time load) const noexcept { return below(0, load + 1); }

  Loads at(Index index) const;

  /// Moves to the vector with the next index.
  static void advance(Loads& loads) noexcept {
    std::size_t i = loads.size() - 1;
    for (; i > 0 && loads[i] == loads[i - 1]; --i) loads[i] = 0;
    ++loads[i];
  }

  /// The index of `loads`, now at `index`, once `length` is taken off position i and it is sorted.
  Index less(const Loads& loads, Index index, int i, Time length) const noexcept {
    const Time load = loads[i] - length;
    index -= below(i, loads[i]);
    for (; i + 1 < machines_ && loads[i + 1] > load; ++i) {
      index += below(i, loads[i + 1]) - below(i + 1, loads[i + 1]);
    }
    return index + below(i, load);
  }

 private:
  /// The ways to fill the positions from i on with loads under `load`.
  Index below(int i, Time load) const noexcept {
    return i + 1 == machines_ ? load : below_[i * width_ + load];
  }

  int machines_;
  Index width_;
  std::vector<Index> below_;
};

}  // namespace tardy
