#include "search_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "parallel-search";
constexpr Count kMany = 1'000'000'000'000;

TEST(ParallelSearch, MatchesExhaustiveSearch) {
  expect_matches_exhaustive(kId, 2500, {.copies = 7, .max_p = 20, .max_w = 30});
}

TEST(ParallelSearch, MatchesExhaustiveSearchWithTotalsNearTheLimit) {
  expect_exact_near_the_limit(kId, 900);
}

TEST(ParallelSearch, MatchesTheSubsetTable) {
  Random random(1);
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    expect_same_optimum(kId, "subset-dp", crowded_instance(random, round, 11, 2 + round % 5 / 2));
  }
}

TEST(ParallelSearch, MatchesTheTableOverLoadsWithoutReleaseDates) {
  Random random(2);
  for (int round = 0; round < 40 && !HasFailure(); ++round) {
    expect_same_optimum(kId, "parallel-dp",
                        windowed_instance(random, {30, 2 + round % 2, 0, 25, 9}));
  }
}

TEST(ParallelSearch, BranchesAloneFindAndProveTheOptimum) {
  Random random(3);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const Instance instance = crowded_instance(random, round, 9, 2 + round % 5 / 3);
    expect_branches_to_reach(instance, solve_with("subset-dp", instance).objective);
  }
}

TEST(ParallelSearch, CutsHugeCountsToWhatFits) {
  // Each machine runs a long one, two short ones and a long one.
  const Result result =
      solve_with(kId, {.machines = 3, .jobs = {{5, 16, 4, 0, kMany}, {3, 11, 5, 5, kMany}}});
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 9 * kMany - 3 * Weight{18});
  expect_too_large(kId, {.machines = 3, .jobs = {{5, kMany, 4, 1, kMany}}});
}

TEST(ParallelSearch, HasATrueBoundWhereverItIsCutShort) {
  Random random(4);
  int unproved = 0;
  for (int round = 0; round < 6; ++round) {
    const Instance instance = windowed_instance(random, {50, 2 + round % 2, 500, 100});
    unproved += expect_true_when_cut_short(kId, instance);
  }
  EXPECT_GT(unproved, 12);
}

TEST(ParallelSearch, StaysWithinAMemoryLimitTooSmallForTheCopies) {
  Random random(5);
  const Instance instance = windowed_instance(random, {400, 3, 3000, 3000});
  const Result result = cut_short(kId, instance, 1000, {.memory_limit_mb = 0.25});
  EXPECT_LE(result.stats.memory_bytes, 1 << 18);
  EXPECT_LT(result.objective - result.bound, result.objective / 10);
}

TEST(ParallelSearch, GivesTheSameScheduleEveryTime) {
  Random random(6);
  expect_repeatable(kId, windowed_instance(random, {60, 3, 500, 80}));
}

TEST(ParallelSearch, ImprovesOnItsFirstScheduleWithManyMachines) {
  Random random(7);
  const Instance instance = windowed_instance(random, {3000, 50, 1000, 500});
  const Result first = cut_short(kId, instance, 20);
  const Result later = cut_short(kId, instance, 1500);
  EXPECT_LT(later.objective - later.bound, (first.objective - first.bound) * 9 / 10);
}

}  // namespace
}  // namespace tardy::testing
