/// What `sahni` and `few-weights` share: a cell is the least total time of early jobs that reach a
/// state, and the state fixes their weight.
#pragma once

#include "tardy/solvers/algorithm.hpp"
#include "tardy/solvers/grid/grid.hpp"
#include "tardy/solvers/table/recurrence.hpp"
#include "tardy/solvers/weighted/least_time_kernel.hpp"

namespace tardy {

/// A column's total in the grid is its early weight. Both algorithms number their pseudocode
/// lines alike.
class LeastTimeRecurrence : public Recurrence {
 public:
  /// `open` are the open tasks, with their counts.
  LeastTimeRecurrence(std::span<const Task> open, Grid grid);

  static Cost cost(std::span<const Task> open, const Grid& grid) noexcept;

  const std::vector<Task>& tasks() const noexcept final { return tasks_; }
  Index columns() const noexcept final { return grid_.size(); }
  bool minimises() const noexcept final { return true; }
  std::size_t row_bytes() const noexcept final;
  void first_row(void* row) const noexcept final;
  void next_row(Index j, const void* above, void* row) const noexcept final;
  std::int64_t value(const void* row, Index column) const noexcept final;
  std::vector<Choice> choices(Index j, Index column) const final;
  Index best_column(const void* last_row) const noexcept final;
  Weight early_weight(Index column, std::int64_t) const noexcept final;
  std::string column_label(Index column) const final { return grid_.label(column); }
  void describe(const CellStory& cell, const std::string& job, Step& step) const final;
  std::string describe_answer(Index column, std::int64_t value) const final;

 protected:
  /// An early task moves the state this many steps along one axis.
  struct Move {
    int axis = 0;
    Index steps = 1;
  };

  virtual Move move(const Task& task) const noexcept = 0;
  /// Why a state with too small a coordinate cannot hold the task, which `job` names.
  virtual std::string no_room(const Task& task, const std::string& job) const = 0;

  const Grid& grid() const noexcept { return grid_; }

 private:
  RowShape shape(const Task& task) const noexcept;

  std::vector<Task> tasks_;
  Grid grid_;
  bool narrow_;  ///< Whether the cells are 32-bit integers, and not doubles.
};

}  // namespace tardy
