#include "tardy/solvers/tardy_time/sumset.hpp"

#include "tardy/solvers/tardy_time/sumset_scheduler.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "group the jobs by due date, d[1] < d[2] < ...",
    "X[i] = the subset sums of the lengths in group i",
    "S[0] = {0}",
    "for each group i:",
    "  S[i] = the sumset of S[i-1] and X[i]",
    "  remove the members of S[i] above d[i]",
    "the most early time is the largest member of the last set",
    "split it back into one subset sum for each group",
};

Example example() {
  return {"Seven jobs, two shipping dates",
          "Jobs with one due date matter only through the totals that they can add up to. Watch "
          "each sumset become one polynomial product, whose coefficients count the pairs, and "
          "then lose the totals past the due date.",
          {.objective = Objective::tardy_time,
           .jobs = {{2, 5}, {3, 5}, {4, 5}, {3, 11}, {4, 11}, {5, 11}, {5, 11}},
           .names = {"A", "B", "C", "D", "E", "F", "G"}}};
}

}  // namespace

const Algorithm kSumset{
    .id = "sumset",
    .name = "Sumset scheduler",
    .problem = "1‖ΣpU",
    .summary = "Adds sets of reachable totals, one due date at a time, by polynomial products.",
    .complexity = "Õ(min(P·d#, P + D))",
    .paper = kBringmannEtAl,
    .section = "Section 3",
    .needs = kPlainSingleMachine | kWeightsEqualLengths,
    .pseudocode = kPseudocode,
    .solve = sumset_scheduler,
    .estimate = sumset_scheduler_cost,
    .example = example,
};

}  // namespace tardy
