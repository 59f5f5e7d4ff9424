#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(ForbiddenDp, MatchesExhaustiveSearch) { expect_matches_exhaustive("forbidden-dp", 1500); }

TEST(ForbiddenDp, TreatsRowsOfOneLengthAsOneKind) {
  Instance instance{Objective::makespan, 1, std::vector<Job>(500, {.p = 2})};
  instance.forbidden = {500, 1001};
  const Result result = solve_with("forbidden-dp", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 1002);
}

TEST(ForbiddenDp, WaitsOutALongForbiddenStretch) {
  Instance instance{Objective::makespan, 1, {{.p = 3, .count = 2}, {.p = 2}}};
  for (Time instant = 4; instant < 10'000; ++instant) instance.forbidden.push_back(instant);
  EXPECT_EQ(solve_with("forbidden-dp", instance).objective, 10'005);
}

TEST(ForbiddenDp, RefusesHugeCounts) {
  expect_too_large("forbidden-dp",
                   {Objective::makespan, 1, {{.p = 2, .count = 1'000'000'000'000}}});
}

TEST(ForbiddenDp, ShowsAWaitAndTheOptimumOfThePaper) {
  expect_example_says("forbidden-dp", {"after a wait of", "ends at 10, which is optimal"});
}

}  // namespace
}  // namespace tardy::testing
