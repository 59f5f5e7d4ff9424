/// The linear relaxation of the first items of a core, as a function of the room they get.
///
/// It holds the time that the relaxation keeps of each item, densest first, in a Fenwick tree.
/// Filling the room from the front gives the bound. Items leave from the last to the first, by
/// undoing what adding them did.
#pragma once

#include "tardy/model/tasks.hpp"

namespace tardy::bounded {

class FillBound {
 public:
  /// For a room of at least `from`, up to the room asked for, the bound is this line.
  struct Line {
    double from = 0;
    double weight = 0;  ///< At `from`.
    double slope = 0;
  };

  explicit FillBound(std::span<const Task> items);

  void remove_last_item() noexcept;

  /// The most time that the remaining items can use.
  double load() const noexcept { return load_; }
  Line line_at(double room) const noexcept;
  /// More than rounding can ever take from a bound.
  double margin() const noexcept { return margin_; }

 private:
  struct Sum {
    double time = 0;  ///< Whole and below 2^53, so exact.
    double weight = 0;
  };
  struct Change {
    int rank = 0;
    double time = 0;  ///< Positive only where an item is added.
  };

  void apply(int rank, double time) noexcept;
  /// The rank that fills the end of the room, and the sum of the ranks before it.
  int find(double room, Sum& before) const noexcept;
  void add_items(std::span<const Task> items, std::span<const int> ranks) noexcept;

  std::vector<double> densities_;  ///< By rank, falling.
  std::vector<Sum> tree_;
  std::vector<Change> changes_;
  double load_ = 0;
  double margin_ = 0;
};

}  // namespace tardy::bounded
