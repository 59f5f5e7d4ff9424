#include "tardy/solvers/weighted/lawler_moore.hpp"

#include <algorithm>
#include <cstring>

#include "tardy/solvers/table/table_solver.hpp"
#include "tardy/solvers/weighted/lawler_moore_kernel.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date",
    "F[0][t] = 0 for every t",
    "for each job j, for t = 0..T:",
    "  if t > d[j]: F[j][t] = F[j][d[j]]",
    "  else if t < p[j]: F[j][t] = F[j-1][t] + w[j]",
    "  else: F[j][t] = min(F[j-1][t] + w[j], F[j-1][t - p[j]])",
    "the optimum is F[n][T]",
    "follow the winners back to find the early jobs",
};

/// A job with more copies than this gets rows only for those that can be early.
constexpr Count kMostIdleRows = 1000;

/// The table has a row for every job, settled or not, so that it matches the textbook's.
struct Layout {
  std::vector<Task> tasks;
  Time horizon = 0;
  Weight weight = 0;

  explicit Layout(const Instance& instance) {
    Time length = 0;
    for (const int index : order_by(instance.jobs, [](const Job& job) { return job.d; })) {
      Task task{instance.jobs[index], index};
      length += task.p * task.count;
      if (task.count > kMostIdleRows)
        task.count = task.p == 0 ? 0 : std::min(task.count, task.d / task.p);
      horizon = task.d;
      tasks.push_back(task);
    }
    horizon = std::min(horizon, length);
    weight = total_weight(tasks);
  }

  std::size_t cell_bytes() const noexcept {
    if (weight <= UINT16_MAX) return 2;
    return weight <= UINT32_MAX ? 4 : 8;
  }
};

class TimeRecurrence final : public Recurrence {
 public:
  explicit TimeRecurrence(const Layout& layout)
      : tasks_(expanded(layout.tasks)),
        horizon_(layout.horizon),
        cell_bytes_(layout.cell_bytes()) {}

  const std::vector<Task>& tasks() const noexcept override { return tasks_; }
  Index columns() const noexcept override { return horizon_ + 1; }
  bool minimises() const noexcept override { return true; }
  std::size_t row_bytes() const noexcept override { return cell_bytes_ * columns(); }
  void first_row(void* row) const noexcept override { std::memset(row, 0, row_bytes()); }

  void next_row(Index j, const void* above, void* row) const noexcept override {
    if (cell_bytes_ == 2) return fill<std::uint16_t>(tasks_[j - 1], above, row);
    if (cell_bytes_ == 4) return fill<std::uint32_t>(tasks_[j - 1], above, row);
    fill<double>(tasks_[j - 1], above, row);
  }

  std::int64_t value(const void* row, Index t) const noexcept override {
    if (cell_bytes_ == 2) return static_cast<const std::uint16_t*>(row)[t];
    if (cell_bytes_ == 4) return static_cast<const std::uint32_t*>(row)[t];
    return static_cast<std::int64_t>(static_cast<const double*>(row)[t]);
  }

  std::vector<Choice> choices(Index j, Index t) const override {
    const Task& task = tasks_[j - 1];
    const Time end = std::min(t, task.d);
    if (end < task.p) return {{end, task.w}};
    return {{end, task.w}, {end - task.p, 0, true}};
  }

  Index best_column(const void*) const noexcept override { return horizon_; }

  Weight early_weight(Index, std::int64_t tardy_weight) const noexcept override {
    Weight contested = 0;
    for (const Task& task : tasks_) contested += task.p > 0 ? task.w : 0;
    return contested - tardy_weight;
  }

  TableText words() const override {
    return {.symbol = "F",
            .title = "F[j][t]: least late weight among the first j jobs, the rest ending by t",
            .column_title = "time t",
            .introduction = text("The table has a row for each of {} in due-date order, and a "
                                 "column for each time from 0 to T = {}.",
                                 counted(static_cast<Count>(tasks_.size()), "job"), horizon_),
            .first_row_line = 1,
            .answer_line = 6,
            .traceback_line = 7};
  }

  void describe(const CellStory& cell, const std::string& job, Step& step) const override {
    const Index j = cell.row;
    const Time t = cell.column;
    const Task& task = tasks_[j - 1];
    if (t > task.d) {
      step.marks.clear();
      step.derive({"table", j, t}, {.options = {{{CellAddress{"table", j, task.d}}}}}, 0);
      step.say(3, "F[{}][{}] = F[{}][{}] = {}: job {} is due at {}, so more time does not help.", j,
               t, j, task.d, cell.value, job, task.d);
    } else if (t < task.p) {
      step.say(4, "F[{}][{}] = F[{}][{}] + {} = {}: job {} takes {}, so it cannot end by {}.", j, t,
               j - 1, t, task.w, cell.value, job, task.p, t);
    } else {
      step.say(5, "F[{}][{}] = min(F[{}][{}] + {}, F[{}][{}]) = min({}, {}) = {}: job {} is {}.", j,
               t, j - 1, t, task.w, j - 1, t - task.p, cell.candidates[0], cell.candidates[1],
               cell.value, job, cell.winner == 1 ? "early" : "late");
    }
  }

  std::string describe_answer(Index t, std::int64_t value) const override {
    return text("F[{}][{}] = {} covers every job and all the time, so it is the least late weight.",
                tasks_.size(), t, value);
  }

 private:
  template <class Cell>
  void fill(const Task& task, const void* above, void* row) const noexcept {
    lawler_moore_row(static_cast<const Cell*>(above), static_cast<Cell*>(row), horizon_,
                     std::min(task.p, horizon_ + 1), std::min(task.d, horizon_),
                     static_cast<Cell>(task.w));
  }

  std::vector<Task> tasks_;
  Time horizon_;
  std::size_t cell_bytes_;
};

Result lawler_moore(const Instance& instance, Context& context) {
  return solve_by_table(instance, context,
                        [&] { return std::make_unique<TimeRecurrence>(Layout(instance)); });
}

Cost estimate(const Instance& instance) {
  constexpr double kRowBytesPerMs = 8e6;
  const Layout layout(instance);
  const auto rows = static_cast<double>(total_copies(layout.tasks));
  const double row_bytes =
      static_cast<double>(layout.horizon + 1) * static_cast<double>(layout.cell_bytes());
  return {rows * (row_bytes / kRowBytesPerMs + 1e-3), Table::bytes(rows, row_bytes)};
}

Example example() {
  return {"Six orders for one machine",
          "Each cell chooses between the cell above plus the job's weight (late) and the cell one "
          "job length to the left in that row (early). Past its due date a row just repeats.",
          {.jobs = {{2, 3, 4}, {3, 5, 3}, {2, 6, 5}, {4, 8, 6}, {1, 9, 2}, {3, 11, 4}},
           .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kLawlerMoore{
    .id = "lawler-moore",
    .name = "Lawler and Moore",
    .problem = "1‖ΣwU",
    .summary = "A table of the least late weight for each prefix of the jobs and each time.",
    .complexity = "O(nP)",
    .paper = kBringmannEtAl,
    .section = "Theorem 1.1",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = lawler_moore,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
