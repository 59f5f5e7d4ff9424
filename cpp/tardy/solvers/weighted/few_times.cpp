#include "tardy/solvers/weighted/few_times.hpp"

#include <algorithm>

#include "tardy/solvers/grid/count_grid.hpp"
#include "tardy/solvers/grid/most_weight.hpp"
#include "tardy/solvers/table/table_solver.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date; e counts the early jobs of each length",
    "W[0][0,…,0] = 0, and the rest of row 0 is −∞",
    "for each job j, for each e:",
    "  if e has none of length p[j], or takes longer than d[j]: W[j][e] = W[j-1][e]",
    "  else: W[j][e] = max(W[j-1][e], W[j-1][e less one of length p[j]] + w[j])",
    "take the greatest W[n][e]",
    "follow the winners back to find the early jobs",
};

/// A column's total in the grid is the time that its early jobs take.
class LengthCountRecurrence final : public MostWeightRecurrence {
 public:
  LengthCountRecurrence(std::span<const Task> open, Grid grid)
      : MostWeightRecurrence(expanded(open), grid.size()), grid_(std::move(grid)) {}

  std::vector<Choice> choices(Index j, Index column) const override {
    const Task& task = tasks()[j - 1];
    const int axis = axis_of(grid_, task.p);
    if (grid_.coordinate(column, axis) == 0 || grid_.total(column) > task.d) return {{column}};
    return {{column}, {column - grid_.stride(axis), task.w, true}};
  }

  std::string column_label(Index column) const override { return grid_.label(column); }

  TableText words() const override {
    return {.symbol = "W",
            .title = "W[j][e]: most weight for e early jobs of each length among the first j",
            .column_title = text("early jobs of length {}", units_of(grid_)),
            .introduction = text("The jobs that could be early have {} ({}). A column says how "
                                 "many of each are early, and the rows add jobs by due date.",
                                 counted(grid_.rank(), "distinct length"), units_of(grid_)),
            .first_row_line = 1,
            .answer_line = 5,
            .traceback_line = 6,
            .axes = grid_.axes("early jobs of length {}")};
  }

  void describe(const CellStory& cell, const std::string& job, Step& step) const override {
    const Task& task = tasks()[cell.row - 1];
    const Time time = grid_.total(cell.column);
    if (grid_.coordinate(cell.column, axis_of(grid_, task.p)) == 0) {
      step.say(3, "{}: job {} takes {}, and this column has no early job of that length.",
               equation(cell), job, task.p);
    } else if (time > task.d) {
      step.say(3, "{}: these jobs take {} in all, so job {} would miss its due date {}.",
               equation(cell), time, job, task.d);
    } else if (cell.winner < 0) {
      step.say(4, "{}: no choice of these jobs gets here.", equation(cell));
    } else {
      step.say(4, "{}: job {} is {}.", equation(cell), job,
               cell.winner == 0 ? "late" : text("early, and ends at {}", time));
    }
  }

 private:
  void make_early(const Task& task, const Weight* above, Weight* row) const noexcept override {
    const int axis = axis_of(grid_, task.p);
    const Index stride = grid_.stride(axis);
    GridWalk walk(grid_);
    for (Index column = 0; column < columns(); ++column, walk.advance()) {
      if (walk[axis] == 0 || walk.total() > task.d) continue;
      row[column] = std::max(row[column], above[column - stride] + task.w);
    }
  }

  Grid grid_;
};

Result few_times(const Instance& instance, Context& context) {
  return solve_by_table(instance, context, [&] {
    const std::vector<Task> open = open_tasks(instance);
    return std::make_unique<LengthCountRecurrence>(open, count_grid(open, &Job::p));
  });
}

Cost estimate(const Instance& instance) {
  constexpr double kCellsPerMs = 1e5;
  const std::vector<Task> open = open_tasks(instance);
  const auto rows = static_cast<double>(total_copies(open));
  const double columns = count_grid(open, &Job::p).volume();
  return {rows * (columns / kCellsPerMs + 1e-3), MostWeightRecurrence::bytes(rows, columns)};
}

Example example() {
  return {"Short and long slots",
          "Every job takes 45 or 120 minutes, so two counts tell when the early jobs end. A job "
          "can be early only in the columns whose total time is within its due date.",
          {.jobs = {{120, 130, 510},
                    {45, 150, 230},
                    {45, 200, 340},
                    {120, 290, 620},
                    {45, 300, 150},
                    {120, 400, 480}},
           .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kFewTimes{
    .id = "few-times",
    .name = "Few processing times",
    .problem = "1‖ΣwU",
    .summary = "A table of the most weight for each count of early jobs of each length.",
    .complexity = "O(n^(p#+1))",
    .paper = kHermelinEtAl,
    .section = "Section 6",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = few_times,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
