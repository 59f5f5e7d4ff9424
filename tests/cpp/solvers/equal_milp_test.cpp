#include "solvers/milp_expectations.hpp"
#include "tardy/solvers/equal/machine_plans.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "equal-milp";

TEST(EqualMilp, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 1500); }

TEST(EqualMilp, IsExactWhereOneInABillionDecides) { expect_exact_at_scale(kId, kBillion, 200); }

TEST(EqualMilp, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(EqualMilp, AgreesWithEqualDp) {
  expect_agreement(kId, "equal-dp", 30, {.copies = 14, .max_p = 3, .max_machines = 2});
}

TEST(EqualMilp, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "release-milp-blocks", 1000 * kBillion, 30);
}

TEST(EqualMilp, SharesHugeCountsAmongMachines) {
  // Each of the three machines has room for a billion jobs, and waiting for the heavy ones costs
  // one.
  const Instance instance{
      .machines = 3,
      .jobs = {{2, 2 * kBillion, 1, 0, 3 * kBillion}, {2, kBillion + 3, 5, kBillion + 1, 2}}};
  expect_proves(kId, instance, 4);
}

TEST(EqualMilp, MirrorsManyReleaseDatesWithOneDueDate) {
  Instance instance{.machines = 2};
  for (Time r = 0; r < 120; ++r) instance.jobs.push_back({3, 123, 1, r});
  EXPECT_EQ(integer_variables(kId, instance), 1);
  expect_proves(kId, instance, 120 - 123 / 3 - 122 / 3);
}

TEST(EqualMilp, CountsThePlansThatItLists) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    std::vector<Time> releases{random.between(0, 3)};
    while (releases.size() < 8) releases.push_back(releases.back() + random.between(1, 5));
    const Time length = random.between(1, 6);
    double listed = 0;
    for (Plan plan; next_plan(plan, releases, length);) ++listed;
    EXPECT_EQ(count_plans(releases, length), listed);
  }
}

TEST(EqualMilp, RefusesManyDatesOfBothKinds) {
  Instance instance{.machines = 2};
  for (Time r = 0; r < 5000; r += 5) instance.jobs.push_back({4, r + 20, 1, r});
  expect_too_large(kId, instance);
}

TEST(EqualMilp, SplitsOnAPlanInItsExample) { expect_example_says(kId, {"No schedule has m_"}); }

}  // namespace
}  // namespace tardy::testing
