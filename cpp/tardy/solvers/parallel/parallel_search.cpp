#include "tardy/solvers/parallel/parallel_search.hpp"

#include "tardy/solvers/search/search.hpp"
#include "tardy/solvers/search/story.hpp"

namespace tardy {
namespace {

Example example() {
  return {
      "One pass for every machine",
      "The bound lets both machines run the same best pass, so each job in it runs twice. Watch "
      "the multipliers rise on those jobs until the bound is nearly true, and the labels, with "
      "a free time for each machine, finish the proof.",
      {.machines = 2,
       .jobs = {{4, 8, 7, 0},
                {3, 7, 5, 3},
                {5, 9, 8, 2},
                {2, 6, 4, 3},
                {4, 10, 6, 4},
                {3, 5, 3, 0},
                {5, 7, 6, 1}},
       .names = {"A", "B", "C", "D", "E", "F", "G"}}};
}

}  // namespace

const Algorithm kParallelSearch{
    .id = "parallel-search",
    .name = "Search on parallel machines",
    .problem = "P|r|ΣwU",
    .summary =
        "Bound every machine by one relaxed pass, anneal a schedule, and close the gap exactly.",
    .complexity = "O(n²T) a pass; exponential at worst",
    .needs = kDueDates,
    .pseudocode = search::kPseudocode,
    .solve = search::solve,
    .estimate = search::estimate,
    .example = example,
};

}  // namespace tardy
