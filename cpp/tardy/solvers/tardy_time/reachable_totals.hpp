/// The totals that early jobs can reach on one machine, by shift and or.
#pragma once

#include "tardy/run/monitor.hpp"
#include "tardy/solvers/tardy_time/bundles.hpp"

namespace tardy {

/// The items of an instance, and the row of bits that they need.
struct BitLayout {
  explicit BitLayout(const Instance& instance);

  double bytes() const noexcept;

  std::vector<Task> tasks;
  Time unit = 0;   ///< The lengths' greatest common divisor. Column c is the total c times this.
  Index last = 0;  ///< The last column.
};

class ReachableTotals {
 public:
  ReachableTotals(BitLayout layout, Monitor& monitor);

  const BitLayout& layout() const noexcept { return layout_; }
  /// Whether early jobs among the first j can add up to this column's total.
  bool reaches(Index j, Index column) const noexcept { return first_task_[column] <= j; }
  Index best_column() const noexcept { return best_column_; }
  /// The early jobs behind a column that can be reached.
  Schedule schedule(Index column) const;

 private:
  BitLayout layout_;
  std::vector<int> first_task_;  ///< By column, the least j that reaches it.
  Index best_column_ = 0;
};

}  // namespace tardy
