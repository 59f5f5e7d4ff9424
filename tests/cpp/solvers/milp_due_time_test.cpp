#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "milp-due-time";

TEST(MilpDueTime, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 1000); }

TEST(MilpDueTime, IsExactWhereOneInABillionDecides) { expect_exact_at_scale(kId, kBillion, 200); }

TEST(MilpDueTime, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(MilpDueTime, AgreesWithLawlerMooreUpToTheEdgeOfTheTrustedRange) {
  expect_agreement(kId, "lawler-moore", 60, {.copies = 25, .max_p = 1000, .max_w = 1000});
}

TEST(MilpDueTime, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "lawler-moore", 30, 10);
  expect_agreement_on_counts(kId, "milp-due-weight", 1000 * kBillion, 30);
}

TEST(MilpDueTime, HasOneIntegerForEachType) {
  Instance instance;
  for (int j = 0; j < 60; ++j) instance.jobs.push_back({2 + j % 3, 40 + 50 * (j % 2), 1 + j});
  EXPECT_EQ(integer_variables(kId, instance), 6);
  expect_same_optimum(kId, "lawler-moore", instance);
}

TEST(MilpDueTime, BranchesInItsExample) {
  expect_example_says(kId, {"not whole", "so split node 1"});
}

}  // namespace
}  // namespace tardy::testing
