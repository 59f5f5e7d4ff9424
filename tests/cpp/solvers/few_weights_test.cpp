#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(FewWeights, MatchesExhaustiveSearch) { expect_matches_exhaustive("few-weights", 1500); }

TEST(FewWeights, MatchesExhaustiveSearchWithHugeNumbers) {
  constexpr std::int64_t kHuge = 500'000'000'000'000;
  expect_matches_exhaustive("few-weights", 400, {.max_p = kHuge, .max_w = kHuge});
}

TEST(FewWeights, AgreesWithLawlerMooreOnManyJobsOfThreeWeights) {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    Instance instance = random_instance(random, kPlainSingleMachine, {90, 50, 3});
    instance.objective = Objective::weighted_tardy;
    expect_same_optimum("few-weights", "lawler-moore", instance);
  }
}

TEST(FewWeights, RefusesManyWeights) {
  Instance instance;
  for (Weight w = 1; w <= 2000; ++w) instance.jobs.push_back({1, 1000, w});
  expect_too_large("few-weights", instance);
}

TEST(FewWeights, HasAnAxisForEachWeight) {
  Replay replay = step_through(find_algorithm("few-weights").example().instance, {"few-weights"});
  replay.at(0, [](const Frame& frame) {
    const Panel& table = frame.panel("table");
    ASSERT_EQ(table.axes.size(), 2U);
    EXPECT_EQ(table.axes[1].name, "early jobs of weight 700");
    EXPECT_EQ(table.axes[0].size * table.axes[1].size, table.columns);
  });
}

}  // namespace
}  // namespace tardy::testing
