#include "tardy/solvers/weighted/few_weights.hpp"

#include "tardy/solvers/grid/count_grid.hpp"
#include "tardy/solvers/table/table_solver.hpp"
#include "tardy/solvers/weighted/least_time.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date; e counts the early jobs of each weight",
    "G[0][0,…,0] = 0, and the rest of row 0 is ∞",
    "for each job j, for each e:",
    "  end = G[j-1][e less one of weight w[j]] + p[j]",
    "  if e has none of that weight, or end > d[j]: G[j][e] = G[j-1][e]",
    "  else: G[j][e] = min(G[j-1][e], end)",
    "take the heaviest e with G[n][e] < ∞",
    "follow the winners back to find the early jobs",
};

class WeightCountRecurrence final : public LeastTimeRecurrence {
 public:
  explicit WeightCountRecurrence(std::span<const Task> open)
      : LeastTimeRecurrence(open, count_grid(open, &Job::w)) {}

  TableText words() const override {
    return {.symbol = "G",
            .title = "G[j][e]: least time for e early jobs of each weight among the first j",
            .column_title = text("early jobs of weight {}", units_of(grid())),
            .introduction = text("The jobs that could be early have {} ({}). A column says how "
                                 "many of each are early, and the rows add jobs by due date.",
                                 counted(grid().rank(), "distinct weight"), units_of(grid())),
            .first_row_line = 1,
            .answer_line = 6,
            .traceback_line = 7,
            .axes = grid().axes("early jobs of weight {}")};
  }

 private:
  Move move(const Task& task) const noexcept override { return {axis_of(grid(), task.w), 1}; }

  std::string no_room(const Task& task, const std::string& job) const override {
    return text("job {} weighs {}, and this column has no early job of that weight", job, task.w);
  }
};

Result few_weights(const Instance& instance, Context& context) {
  return solve_by_table(instance, context, [&] {
    return std::make_unique<WeightCountRecurrence>(open_tasks(instance));
  });
}

Cost estimate(const Instance& instance) {
  const std::vector<Task> open = open_tasks(instance);
  return LeastTimeRecurrence::cost(open, count_grid(open, &Job::w));
}

Example example() {
  return {"Standard and express orders",
          "Times and weights are both large, but there are only two weights, so a column is just "
          "two counts. An early job raises the count of its own weight by one.",
          {.jobs = {{310, 500, 700},
                    {420, 640, 250},
                    {180, 820, 250},
                    {560, 1100, 700},
                    {270, 1250, 250},
                    {490, 1600, 700}},
           .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kFewWeights{
    .id = "few-weights",
    .name = "Few weights",
    .problem = "1‖ΣwU",
    .summary = "A table of the least time for each count of early jobs of each weight.",
    .complexity = "O(n^(w#+1))",
    .paper = kHermelinEtAl,
    .section = "Section 5",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = few_weights,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
