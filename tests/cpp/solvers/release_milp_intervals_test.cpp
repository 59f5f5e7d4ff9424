#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "release-milp-intervals";

TEST(ReleaseMilpIntervals, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 500); }

TEST(ReleaseMilpIntervals, IsExactWhereOneInABillionDecides) {
  expect_exact_at_scale(kId, kBillion, 100);
}

TEST(ReleaseMilpIntervals, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(ReleaseMilpIntervals, AgreesWithSubsetDp) {
  expect_agreement(kId, "subset-dp", 20, {.copies = 10, .max_p = 9, .max_w = 1000});
}

TEST(ReleaseMilpIntervals, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "release-milp-blocks", 100, 20);
  expect_agreement_on_counts(kId, "release-milp-blocks", 1000 * kBillion, 20);
}

TEST(ReleaseMilpIntervals, GetsOutOfAnEndlessTie) {
  const Instance instance{.jobs = {{12, 57580646641, 19, 0, 1381610001},
                                   {6, 45385426672, 10, 0, 1942560001},
                                   {7, 45385426672, 7, 21709635505, 1628870003},
                                   {20, 57580646641, 13, 21709635505, 1743140007},
                                   {7, 45385426672, 8, 21709635505, 1042570009},
                                   {3, 27732730287, 1, 6361245673, 1784910001}}};
  expect_same_optimum(kId, "release-milp-blocks", instance);
}

TEST(ReleaseMilpIntervals, KeepsAJobInsideItsWindow) {
  expect_proves(kId, {.jobs = {{4, 6, 2, 0}, {2, 4, 2, 2}}}, 2);
}

TEST(ReleaseMilpIntervals, RefusesManyDates) {
  Instance instance;
  for (Time r = 0; r < 2000; r += 5) instance.jobs.push_back({4, r + 202, 1, r});
  expect_too_large(kId, instance);
}

TEST(ReleaseMilpIntervals, CrossesADateInItsExample) {
  expect_example_says(kId, {"crosses each date between, to 1"});
}

}  // namespace
}  // namespace tardy::testing
