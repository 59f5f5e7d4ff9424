#include "support/tardy_time.hpp"

namespace tardy::testing {
namespace {

TEST(Bitset, MatchesExhaustiveSearchAcrossWordBoundaries) {
  expect_matches_exhaustive("bitset", 1000, {.max_p = 70});
  expect_matches_exhaustive("bitset", 1001, {.max_p = 2000});
}

TEST(Bitset, AgreesWithLawlerMooreOnSparseRowsAndOnRowsThatFillUp) {
  expect_agreement("bitset", "lawler-moore", 60, {.jobs = 14, .max_p = 5000, .dates = 6});
  expect_agreement("bitset", "lawler-moore", 60, {.jobs = 60, .max_p = 300, .dates = 40});
  expect_agreement("bitset", "lawler-moore", 20, {.jobs = 500, .max_p = 64, .dates = 5});
}

TEST(Bitset, SolvesManyJobsInLittleMemoryAndWork) {
  Random random(1);
  Instance instance{Objective::tardy_time};
  for (int j = 0; j < 20'000; ++j) {
    instance.jobs.push_back({2 * random.between(1, 500), 1'000'001 + 200'000 * (j % 20)});
  }
  const Result result = solve_with("bitset", instance, {.memory_limit_mb = 16});
  EXPECT_TRUE(result.optimal());
  // Without passing over the full stretch, a job would take about 20,000 words.
  EXPECT_LT(result.stats.work, 20'000 * 100);
}

TEST(Bitset, ReachesTotalsOfManyMillions) {
  const Instance instance{Objective::tardy_time,
                          1,
                          {{5'000'001, 9'000'000}, {3'999'998, 9'000'000}, {4'500'000, 9'000'000}}};
  EXPECT_EQ(solve_with("bitset", instance).objective, 4'500'000);
}

TEST(Bitset, BundlesCopies) {
  const Instance instance{
      Objective::tardy_time, 1, {{7, 1'000'000, 1, 0, 1'000'000'000'000}, {11, 30, 1, 0, 5}}};
  // 1,000,000 = 2 * 11 + 142,854 * 7.
  EXPECT_EQ(solve_with("bitset", instance).objective, 7'000'000'000'000 + 55 - 1'000'000);
}

}  // namespace
}  // namespace tardy::testing
