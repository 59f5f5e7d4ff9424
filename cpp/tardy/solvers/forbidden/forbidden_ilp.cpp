#include "tardy/solvers/forbidden/forbidden_ilp.hpp"

#include <utility>

#include "tardy/milp/solve.hpp"
#include "tardy/solvers/forbidden/barriers.hpp"
#include "tardy/solvers/forbidden/leap_model.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by length, and consecutive forbidden instants into barriers",
    "let m[i][j] jobs of type i be done before barrier j, at time W[j]; x and S choose the leaps",
    "minimise the end C, subject to:",
    "  W[j] = the start + the waiting + the sum of p[i] m[i][j], before barrier j",
    "  each barrier is crossed once, unless all is done before it",
    "  what crosses a barrier is one job or one wait",
    "  it starts at W[j], and ends after the last barrier it crosses and before the next",
    "  nothing else ends in the meantime",
    "  counts never fall, and rise by what crosses",
    "solve by branch and bound",
    "work out the times from the counts",
    "before each barrier, run the jobs counted there, and then the one that crosses",
};

constexpr Script kScript{
    kPseudocode, "Once the counts are whole, so are the times.",
    "Between two barriers the jobs can run in any order, so each length forms one run. The chosen "
    "job or wait then carries the machine across.",
    "A run of forbidden instants is a barrier. The machine gets across it in a leap: one job, or "
    "one wait."};

Result forbidden_ilp(const Instance& instance, Context& context) {
  return milp::solve(*leap_model(instance, kScript, &context), context);
}

Model model_of(const Instance& instance) {
  return std::move(leap_model(instance, kScript, nullptr)->model);
}

Cost estimate(const Instance& instance) {
  const Barriers barriers(instance);
  const double kinds = most_types(instance, {&Job::p}) + 1;
  const double gates = barriers.size() + 1;
  double leaps = 0;
  for (int j = 0; j < barriers.size(); ++j) leaps += barriers.out_of_reach(j) - j;
  const double rows = (kinds + 5) * gates + kinds * (leaps - barriers.size());
  return cost_of({(2 * kinds + 2) * gates + leaps, rows, 4 * (rows + kinds * gates + leaps),
                  kinds * gates * gates});
}

Example example() {
  return {"A thousand jobs, three stops",
          "The model has the same size for any counts. It asks how many jobs of each length end "
          "before each forbidden instant, and which job or wait leaps across it. Here one unit of "
          "waiting cannot be avoided.",
          {.objective = Objective::makespan,
           .jobs = {{.p = 2, .count = 600}, {.p = 4, .count = 400}},
           .forbidden = {1000, 1002, 2001},
           .names = {"A", "B"}}};
}

}  // namespace

const Algorithm kForbiddenIlp{
    .id = "forbidden-ilp",
    .name = "ILP over forbidden instants",
    .problem = "1|FSE|Cmax",
    .summary = "Count the jobs before each forbidden instant, and choose the one that crosses it.",
    .complexity = "FPT in k for s ≤ k lengths",
    .paper = kGabayEtAl,
    .section = "Section 3",
    .needs = kMakespan,
    .pseudocode = kPseudocode,
    .solve = forbidden_ilp,
    .estimate = estimate,
    .example = example,
    .model = model_of,
};

}  // namespace tardy
