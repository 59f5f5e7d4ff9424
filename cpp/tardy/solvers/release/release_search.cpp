#include "tardy/solvers/release/release_search.hpp"

#include "tardy/solvers/search/search.hpp"
#include "tardy/solvers/search/story.hpp"

namespace tardy {
namespace {

Example example() {
  return {
      "Closing in from both sides",
      "A job with a wide window gets a copy ahead of each job nested in it. Watch the relaxed "
      "pass run one job twice, the multipliers put a stop to that, and the labels prove what "
      "the bound alone cannot.",
      {.jobs =
           {{4, 18, 7, 0}, {3, 8, 5, 3}, {5, 14, 8, 2}, {2, 12, 4, 8}, {4, 17, 6, 9}, {3, 6, 3, 0}},
       .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kReleaseSearch{
    .id = "release-search",
    .name = "Search with release dates",
    .problem = "1|r|ΣwU",
    .summary =
        "Bound by a relaxed pass over job copies, anneal a schedule, and close the gap exactly.",
    .complexity = "O(n²T) a pass; exponential at worst",
    .needs = kDueDates | kOneMachine,
    .pseudocode = search::kPseudocode,
    .solve = search::solve,
    .estimate = search::estimate,
    .example = example,
};

}  // namespace tardy
