#include "solvers/dp_expectations.hpp"
#include "support/exhaustive.hpp"

namespace tardy::testing {
namespace {

TEST(Sahni, MatchesExhaustiveSearch) { expect_matches_exhaustive("sahni", 1500); }

TEST(Sahni, MatchesExhaustiveSearchWithTimesAround32BitsAndFarPast) {
  Random random(1);
  for (int round = 0; round < 800; ++round) {
    const Time longest = round % 2 == 0 ? 700'000'000 : 500'000'000'000'000;
    Instance instance = random_instance(random, kPlainSingleMachine, {.max_p = longest});
    instance.objective = Objective::weighted_tardy;
    ASSERT_EQ(solve_with("sahni", instance).objective, exhaustive_optimum(instance))
        << to_json(instance);
  }
}

TEST(Sahni, AgreesWithLawlerMooreOnLongRows) {
  expect_agreement("sahni", "lawler-moore", 40, {.copies = 150, .max_p = 60, .max_w = 80});
}

TEST(Sahni, TakesShortJobsWithFarDueDates) {
  const Instance instance{.jobs = {{2, 2, 1}, {2, 3, 2}, {5, Time{1} << 50, 3}}};
  EXPECT_EQ(solve_with("sahni", instance).objective, 1);
}

TEST(Sahni, RefusesHugeWeights) { expect_too_large("sahni", {.jobs = {{1, 1, Weight{1} << 40}}}); }

TEST(Sahni, ExplainsADueDateThatBlocksAChoice) {
  expect_example_says("sahni", {"G[2][5] = G[1][5] = ∞: job B would end at G[1][2] + 400 = 700"});
}

}  // namespace
}  // namespace tardy::testing
