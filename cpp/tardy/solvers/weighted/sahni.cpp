#include "tardy/solvers/weighted/sahni.hpp"

#include "tardy/solvers/table/table_solver.hpp"
#include "tardy/solvers/weighted/least_time.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date",
    "G[0][0] = 0, and G[0][v] = ∞ for v > 0",
    "for each job j, for each weight v:",
    "  end = G[j-1][v - w[j]] + p[j]",
    "  if v < w[j] or end > d[j]: G[j][v] = G[j-1][v]",
    "  else: G[j][v] = min(G[j-1][v], end)",
    "the best early weight is the greatest v with G[n][v] < ∞",
    "follow the winners back to find the early jobs",
};

Grid weight_axis(std::span<const Task> open) { return Grid({{total_weight(open) + 1, 1}}); }

class WeightRecurrence final : public LeastTimeRecurrence {
 public:
  explicit WeightRecurrence(std::span<const Task> open)
      : LeastTimeRecurrence(open, weight_axis(open)) {}

  TableText words() const override {
    return {.symbol = "G",
            .title = "G[j][v]: least time for early jobs of weight v among the first j",
            .column_title = "early weight v",
            .introduction = text("The table has a row for each of {} that could be early, in "
                                 "due-date order, and a column for each weight from 0 to {}.",
                                 counted(static_cast<Count>(tasks().size()), "job"), columns() - 1),
            .first_row_line = 1,
            .answer_line = 6,
            .traceback_line = 7};
  }

 private:
  Move move(const Task& task) const noexcept override { return {0, task.w}; }

  std::string no_room(const Task& task, const std::string& job) const override {
    return text("job {} alone weighs {}, which is too much for this column", job, task.w);
  }
};

Result sahni(const Instance& instance, Context& context) {
  return solve_by_table(instance, context,
                        [&] { return std::make_unique<WeightRecurrence>(open_tasks(instance)); });
}

Cost estimate(const Instance& instance) {
  const std::vector<Task> open = open_tasks(instance);
  return LeastTimeRecurrence::cost(open, weight_axis(open));
}

Example example() {
  return {"Long jobs with small weights",
          "A table over time would need 1,501 columns, and this one has 12. A cell is the least "
          "time that earns its weight, and stays ∞ where the job would end after its due date. The "
          "answer is the last finite cell of the bottom row.",
          {.jobs = {{300, 500, 2}, {400, 650, 3}, {200, 900, 1}, {600, 1200, 3}, {450, 1500, 2}},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kSahni{
    .id = "sahni",
    .name = "Sahni",
    .problem = "1‖ΣwU",
    .summary = "A table of the least time that earns each early weight, for long, light jobs.",
    .complexity = "O(nW)",
    .paper = kHermelinEtAl,
    .section = "Section 1",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = sahni,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
