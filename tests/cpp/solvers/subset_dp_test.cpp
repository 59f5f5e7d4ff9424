#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(SubsetDp, MatchesExhaustiveSearch) {
  expect_matches_exhaustive("subset-dp", 2000, {.max_machines = 4});
}

TEST(SubsetDp, MatchesExhaustiveSearchWithHugeNumbers) {
  constexpr std::int64_t kHuge = 400'000'000'000'000;
  expect_matches_exhaustive("subset-dp", 500, {.max_p = kHuge, .max_w = kHuge});
}

TEST(SubsetDp, ProvesTwentyJobsWithReleaseDatesOnThreeMachines) {
  // The jobs take 60, and only two of the three machines can start at time 0.
  Instance instance{Objective::tardy_time, 3};
  for (int j = 0; j < 20; ++j)
    instance.jobs.push_back({.p = 1 + j % 5, .d = 20, .r = j < 2 ? 0 : 1});
  const Result result = solve_with("subset-dp", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 1);
}

TEST(SubsetDp, CountsCopiesWithoutTellingThemApart) {
  const Instance instance{.jobs = {{2, 300, 3, 0, 200}, {3, 500, 4, 0, 200}}};
  expect_same_optimum("subset-dp", "lawler-moore", instance);
}

TEST(SubsetDp, RefusesFortyJobs) {
  expect_too_large("subset-dp", {.jobs = std::vector<Job>(40, {1, 30})});
}

TEST(SubsetDp, RefusesWhatACellCannotHold) {
  constexpr Time kLate = Time{1} << 52;
  expect_too_large("subset-dp", {.machines = 1000, .jobs = {{1, kLate + 1, 1, kLate, 1000}}});
}

TEST(SubsetDp, ShowsASecondMachineAndASetThatDoesNotFit) {
  expect_example_says("subset-dp",
                      {"A runs last, from 0 to 3 on machine 2", "cannot all be early"});
}

}  // namespace
}  // namespace tardy::testing
