#include "tardy/solvers/weighted/least_time.hpp"

#include <algorithm>

#include "tardy/solvers/table/table.hpp"

namespace tardy {
namespace {

/// An unreachable narrow cell. Adding a length to it does not overflow.
constexpr std::int32_t kNarrowInfinity = 1 << 30;

bool fits_narrow(std::span<const Task> open) noexcept {
  return open.empty() || std::min(open.back().d, total_time(open)) < kNarrowInfinity;
}

}  // namespace

LeastTimeRecurrence::LeastTimeRecurrence(std::span<const Task> open, Grid grid)
    : tasks_(expanded(open)), grid_(std::move(grid)), narrow_(fits_narrow(open)) {}

Cost LeastTimeRecurrence::cost(std::span<const Task> open, const Grid& grid) noexcept {
  constexpr double kRowBytesPerMs = 3e6;
  const auto rows = static_cast<double>(total_copies(open));
  const double row_bytes = grid.volume() * (fits_narrow(open) ? 4 : 8);
  return {rows * (row_bytes / kRowBytesPerMs + 1e-3), Table::bytes(rows, row_bytes)};
}

std::size_t LeastTimeRecurrence::row_bytes() const noexcept {
  return columns() * (narrow_ ? sizeof(std::int32_t) : sizeof(double));
}

void LeastTimeRecurrence::first_row(void* row) const noexcept {
  if (narrow_) {
    std::fill_n(static_cast<std::int32_t*>(row), columns(), kNarrowInfinity);
    *static_cast<std::int32_t*>(row) = 0;
  } else {
    std::fill_n(static_cast<double*>(row), columns(), static_cast<double>(kInfinity));
    *static_cast<double*>(row) = 0;
  }
}

RowShape LeastTimeRecurrence::shape(const Task& task) const noexcept {
  const auto [axis, steps] = move(task);
  return {static_cast<std::size_t>(columns()),
          static_cast<std::size_t>(grid_.stride(axis) * grid_[axis].size),
          static_cast<std::size_t>(grid_.stride(axis) * steps)};
}

void LeastTimeRecurrence::next_row(Index j, const void* above, void* row) const noexcept {
  const Task& task = tasks_[j - 1];
  if (narrow_) {
    least_time_row(static_cast<const std::int32_t*>(above), static_cast<std::int32_t*>(row),
                   shape(task), static_cast<std::int32_t>(task.p),
                   static_cast<std::int32_t>(std::min<Time>(task.d, kNarrowInfinity)));
  } else {
    least_time_row(static_cast<const double*>(above), static_cast<double*>(row), shape(task),
                   static_cast<double>(task.p), static_cast<double>(task.d));
  }
}

std::int64_t LeastTimeRecurrence::value(const void* row, Index column) const noexcept {
  if (!narrow_) return static_cast<Time>(static_cast<const double*>(row)[column]);
  const std::int32_t time = static_cast<const std::int32_t*>(row)[column];
  return time == kNarrowInfinity ? kInfinity : time;
}

std::vector<Choice> LeastTimeRecurrence::choices(Index j, Index column) const {
  const Task& task = tasks_[j - 1];
  const auto [axis, steps] = move(task);
  if (grid_.coordinate(column, axis) < steps) return {{column}};
  // A sum past the due date equals no cell of this row, so it is never taken for the winner.
  return {{column}, {column - steps * grid_.stride(axis), task.p, true}};
}

Index LeastTimeRecurrence::best_column(const void* last_row) const noexcept {
  Index best = 0;
  Weight most = 0;
  GridWalk walk(grid_);
  for (Index column = 0, end = columns(); column < end; ++column, walk.advance()) {
    if (walk.total() <= most || value(last_row, column) == kInfinity) continue;
    best = column;
    most = walk.total();
  }
  return best;
}

Weight LeastTimeRecurrence::early_weight(Index column, std::int64_t) const noexcept {
  return grid_.total(column);
}

void LeastTimeRecurrence::describe(const CellStory& cell, const std::string& job,
                                   Step& step) const {
  const Task& task = tasks_[cell.row - 1];
  const auto name = [this](Index row, Index column) {
    return text("G[{}][{}]", row, column_label(column));
  };
  const std::string here = name(cell.row, cell.column);
  const std::string above = name(cell.row - 1, cell.column);
  if (cell.choices.size() == 1) {
    step.say(4, "{} = {} = {}: {}.", here, above, cell.value, no_room(task, job));
    return;
  }
  const std::string before = name(cell.row - 1, cell.choices[1].from);
  const Time end = cell.candidates[1];
  if (end > task.d && end < kInfinity) {
    if (step.derivation) step.derivation->options[1][0].plus = cell_value(kInfinity);
    step.say(4, "{} = {} = {}: job {} would end at {} + {} = {}, after its due date {}.", here,
             above, cell.value, job, before, task.p, end, task.d);
    return;
  }
  const std::string outcome = cell.winner < 0    ? "no choice of these jobs gets here"
                              : cell.winner == 0 ? text("job {} is late", job)
                                                 : text("job {} is early", job);
  step.say(5, "{} = min({}, {} + {}) = min({}) = {}: {}.", here, above, before, task.p,
           join(cell.candidates), cell.value, outcome);
}

std::string LeastTimeRecurrence::describe_answer(Index column, std::int64_t value) const {
  return text("Of the last row's finite entries, G[{}][{}] = {} has the most early weight, {}.",
              tasks_.size(), column_label(column), value, grid_.total(column));
}

}  // namespace tardy
