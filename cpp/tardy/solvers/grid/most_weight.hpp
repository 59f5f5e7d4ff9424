/// What the recurrences share whose cell is the most early weight that reaches a state exactly.
#pragma once

#include "tardy/solvers/table/recurrence.hpp"

namespace tardy {

/// Column 0 is the state with no early job. A row is an array of Weight, negative where the state
/// is unreachable. Of a cell's choices the first leaves the task late, and the rest make it early.
class MostWeightRecurrence : public Recurrence {
 public:
  /// `rows` are open tasks of count 1.
  MostWeightRecurrence(std::vector<Task> rows, Index columns)
      : tasks_(std::move(rows)), columns_(columns) {}

  /// The memory for a table of this size.
  static double bytes(double rows, double columns) noexcept;

  const std::vector<Task>& tasks() const noexcept final { return tasks_; }
  Index columns() const noexcept final { return columns_; }
  bool minimises() const noexcept final { return false; }
  std::size_t row_bytes() const noexcept final { return sizeof(Weight) * columns_; }
  void first_row(void* row) const noexcept final;
  void next_row(Index j, const void* above, void* row) const noexcept final;
  std::int64_t value(const void* row, Index column) const noexcept final;
  Index best_column(const void* last_row) const noexcept final;
  Weight early_weight(Index, std::int64_t value) const noexcept final { return value; }
  std::string describe_answer(Index column, std::int64_t value) const final;

 protected:
  /// Raises the cells of `row`, a copy of `above`, where making the task early does better.
  virtual void make_early(const Task& task, const Weight* above, Weight* row) const noexcept = 0;

  /// "W[2][1,1] = max(W[1][1,1], W[1][0,1] + 4) = max(3, 6) = 6".
  std::string equation(const CellStory& cell) const;

 private:
  std::vector<Task> tasks_;
  Index columns_;
};

}  // namespace tardy
