#include "tardy/solvers/parallel/parallel_sumset.hpp"

#include "tardy/solvers/tardy_time/sumset_scheduler.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "group the jobs by due date, d[1] < d[2] < ...",
    "X[i] = the vectors of machine loads that subsets of group i can make",
    "S[0] = {(0, ..., 0)}",
    "for each group i:",
    "  S[i] = the sumset of S[i-1] and X[i], with each vector as one exponent",
    "  remove the vectors with a load above d[i]",
    "the most early time is the largest total of a vector in the last set",
    "split it back into one vector for each group",
};

Example example() {
  return {"Two machines, two shipping dates",
          "A member of a set is now a pair of machine loads, written as the two digits of one "
          "exponent. The products work as on one machine, and the cut removes a pair when either "
          "load passes the due date.",
          {.objective = Objective::tardy_time,
           .machines = 2,
           .jobs = {{1, 2}, {2, 2}, {2, 2}, {3, 4}, {2, 4}},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kParallelSumset{
    .id = "parallel-sumset",
    .name = "Sumsets of machine loads",
    .problem = "Pm‖ΣpU",
    .summary = "Adds sets of load vectors, one due date at a time, by polynomial products.",
    .complexity = "Õ(P^m·d#)",
    .paper = kBringmannEtAl,
    .section = "Section 6",
    .needs = kDueDates | kNoReleaseDates | kWeightsEqualLengths,
    .pseudocode = kPseudocode,
    .solve = sumset_scheduler,
    .estimate = sumset_scheduler_cost,
    .example = example,
};

}  // namespace tardy
