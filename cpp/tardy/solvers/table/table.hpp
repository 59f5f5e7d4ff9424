/// The rows of a recurrence, kept as checkpoints: about 2 sqrt(n) rows are in memory at a time.
#pragma once

#include <memory>

#include "tardy/run/monitor.hpp"
#include "tardy/solvers/table/recurrence.hpp"

namespace tardy {

class Table {
 public:
  /// Fills every row.
  Table(std::unique_ptr<const Recurrence> recurrence, Monitor& monitor);

  /// The memory that a table of this size takes, its tasks included.
  static double bytes(double tasks, double row_bytes) noexcept;

  const Recurrence& recurrence() const noexcept { return *recurrence_; }
  Index last_row() const noexcept { return static_cast<Index>(recurrence_->tasks().size()); }
  Index best_column() const noexcept { return best_column_; }
  std::int64_t best_value() const noexcept { return best_value_; }

  /// Recomputes the row from its checkpoint if it is not at hand.
  std::int64_t value(Index row, Index column) noexcept;
  CellStory story(Index row, Index column);

  /// The winning choices from a reachable cell up to row 1, in that order.
  std::vector<Decision> trace_back(Index row, Index column, Monitor* monitor = nullptr);
  /// The early tasks along such a path, or along its first part.
  Schedule schedule(std::span<const Decision> path) const;

 private:
  const void* load(Index row) noexcept;
  void* slot(Index row) noexcept;

  std::unique_ptr<const Recurrence> recurrence_;
  std::size_t row_words_;
  Index spacing_;  ///< Rows from one checkpoint to the next.
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would spend time on zeroing it.
  std::unique_ptr<std::uint64_t[]> memory_;
  Index newest_row_ = 0;  ///< The rows from its checkpoint up to this one are at hand.
  Index best_column_ = 0;
  std::int64_t best_value_ = 0;
};

}  // namespace tardy
