#include "search_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "release-search";
constexpr Count kMany = 1'000'000'000'000;

TEST(ReleaseSearch, MatchesExhaustiveSearch) {
  expect_matches_exhaustive(kId, 3000, {.copies = 8, .max_p = 20, .max_w = 30});
}

TEST(ReleaseSearch, MatchesExhaustiveSearchWithTotalsNearTheLimit) {
  expect_exact_near_the_limit(kId, 900);
}

TEST(ReleaseSearch, MatchesTheSubsetTable) {
  Random random(1);
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    // From 16 jobs on, the search may run time backwards.
    expect_same_optimum(kId, "subset-dp", crowded_instance(random, round, 12 + round % 5, 1));
  }
}

TEST(ReleaseSearch, MatchesLawlerMooreWithoutReleaseDates) {
  Random random(2);
  for (int round = 0; round < 60 && !HasFailure(); ++round) {
    expect_same_optimum(kId, "lawler-moore", windowed_instance(random, {80, 1, 0, 600, 30}));
  }
}

TEST(ReleaseSearch, BranchesAloneFindAndProveTheOptimum) {
  Random random(3);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Instance instance = crowded_instance(random, round, 11, 1);
    expect_branches_to_reach(instance, solve_with("subset-dp", instance).objective);
  }
}

TEST(ReleaseSearch, CutsHugeCountsToWhatFits) {
  // Two of the short ones fit their window, and one long one fits on each side of them.
  const Result result = solve_with(kId, {.jobs = {{5, 16, 4, 0, kMany}, {3, 11, 5, 5, kMany}}});
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 9 * kMany - 18);
  expect_too_large(kId, {.jobs = {{5, 4 * kMany, 4, 1, kMany}, {3, kMany, 5, 5, kMany}}});
}

TEST(ReleaseSearch, HasATrueBoundWhereverItIsCutShort) {
  Random random(4);
  int unproved = 0;
  for (int round = 0; round < 6; ++round) {
    unproved += expect_true_when_cut_short(kId, windowed_instance(random, {50, 1, 500, 600}));
  }
  EXPECT_GT(unproved, 12);
}

TEST(ReleaseSearch, ProvesTheSameOptimumOnACoarseGridWhenMemoryIsShort) {
  Random random(5);
  for (int round = 0; round < 4; ++round) {
    const Instance instance = windowed_instance(random, {40, 1, 400'000, 300'000, 100'000});
    const Result roomy = solve_with(kId, instance);
    const Result tight = solve_with(kId, instance, {.memory_limit_mb = 0.25});
    EXPECT_TRUE(tight.optimal());
    EXPECT_EQ(tight.objective, roomy.objective);
    EXPECT_LE(tight.stats.memory_bytes, 1 << 18);
  }
}

TEST(ReleaseSearch, GivesTheSameScheduleEveryTime) {
  Random random(6);
  expect_repeatable(kId, windowed_instance(random, {80, 1, 800, 600}));
}

TEST(ReleaseSearch, ComesCloseOnManyJobsWithLittleWork) {
  Random random(7);
  const Result result = cut_short(kId, windowed_instance(random, {5000, 1, 50'000, 5000}), 1000);
  EXPECT_LT(result.objective - result.bound, result.objective / 50);
}

}  // namespace
}  // namespace tardy::testing
