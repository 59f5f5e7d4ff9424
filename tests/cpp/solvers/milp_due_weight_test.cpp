#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "milp-due-weight";

TEST(MilpDueWeight, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 1000); }

TEST(MilpDueWeight, IsExactWhereOneInABillionDecides) { expect_exact_at_scale(kId, kBillion, 200); }

TEST(MilpDueWeight, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(MilpDueWeight, AgreesWithLawlerMooreUpToTheEdgeOfTheTrustedRange) {
  expect_agreement(kId, "lawler-moore", 60, {.copies = 25, .max_p = 1000, .max_w = 1000});
}

TEST(MilpDueWeight, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "lawler-moore", 30, 10);
  expect_agreement_on_counts(kId, "milp-time-weight", 1000 * kBillion, 30);
}

TEST(MilpDueWeight, ProvesHugeCountsOfTwoTypesThatTie) {
  const Instance instance{.jobs = {{15, 74302571370593, 18, 0, 1685720000007},
                                   {13, 74302571370593, 17, 0, 1918200000006},
                                   {19, 74302571370593, 19, 0, 1025300000005},
                                   {8, 74302571370593, 4, 0, 1215200000002},
                                   {12, 48418106734390, 3, 0, 1658170000002},
                                   {19, 61834186285440, 19, 0, 1503750000009}}};
  expect_same_optimum(kId, "milp-time-weight", instance);
}

TEST(MilpDueWeight, HasOneIntegerForEachType) {
  Instance instance;
  for (int j = 0; j < 60; ++j) instance.jobs.push_back({1 + j, 400 + 500 * (j % 2), 2 + j % 3});
  EXPECT_EQ(integer_variables(kId, instance), 6);
  expect_same_optimum(kId, "lawler-moore", instance);
}

TEST(MilpDueWeight, TakesTheShortestInItsExample) {
  expect_example_says(kId, {"so take the shortest"});
}

}  // namespace
}  // namespace tardy::testing
