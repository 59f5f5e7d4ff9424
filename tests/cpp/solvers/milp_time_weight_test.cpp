#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "milp-time-weight";

TEST(MilpTimeWeight, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 1000); }

TEST(MilpTimeWeight, IsExactWhereOneInABillionDecides) {
  expect_exact_at_scale(kId, kBillion, 200);
}

TEST(MilpTimeWeight, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(MilpTimeWeight, AgreesWithLawlerMooreUpToTheEdgeOfTheTrustedRange) {
  expect_agreement(kId, "lawler-moore", 60, {.copies = 25, .max_p = 1000, .max_w = 1000});
}

TEST(MilpTimeWeight, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "lawler-moore", 30, 10);
  expect_agreement_on_counts(kId, "milp-due-time", 1000 * kBillion, 30);
}

TEST(MilpTimeWeight, HasOneIntegerForEachType) {
  Instance instance;
  for (int j = 0; j < 60; ++j) instance.jobs.push_back({2 + j % 3, 5 + 2 * j, 3 + j % 2});
  EXPECT_EQ(integer_variables(kId, instance), 6);
  expect_same_optimum(kId, "lawler-moore", instance);
}

TEST(MilpTimeWeight, RoundsFractionsAwayInItsExample) {
  expect_example_says(kId, {"x_2_13 from 0.25 to 1"});
}

}  // namespace
}  // namespace tardy::testing
