#include <algorithm>

#include "solvers/dp_expectations.hpp"
#include "tardy/solvers/parallel/sorted_loads.hpp"

namespace tardy::testing {
namespace {

TEST(ParallelDp, MatchesExhaustiveSearch) {
  expect_matches_exhaustive("parallel-dp", 1000, {.max_machines = 5});
}

TEST(ParallelDp, AgreesWithSubsetDp) {
  expect_agreement("parallel-dp", "subset-dp", 40, {.copies = 15, .max_p = 9, .max_machines = 4});
}

TEST(ParallelDp, AgreesWithLawlerMooreOnOneMachine) {
  expect_agreement("parallel-dp", "lawler-moore", 20, {.copies = 80, .max_p = 30});
}

TEST(ParallelDp, NeedsNoRoomForIdleMachinesOrACommonFactor) {
  constexpr Time kUnit = 1'000'000'000'000;
  const Instance instance{.machines = kMaxRows,
                          .jobs = {{2 * kUnit, 3 * kUnit, 4, 0, 2}, {3 * kUnit, 3 * kUnit + 1}}};
  EXPECT_EQ(solve_with("parallel-dp", instance).objective, 0);
}

TEST(ParallelDp, RefusesLongLoadsOnManyMachines) {
  expect_too_large("parallel-dp",
                   {.machines = 6, .jobs = {{999, 5000, 1, 0, 20}, {1000, 5000, 1, 0, 20}}});
}

TEST(ParallelDp, NumbersEachSortedVectorOnce) {
  const SortedLoads states(4, 5);
  ASSERT_EQ(states.up_to(5), 126);
  EXPECT_EQ(SortedLoads::volume(4, 5), 126);
  SortedLoads::Loads loads(4);
  for (Index index = 0; index < 126; ++index, SortedLoads::advance(loads)) {
    ASSERT_EQ(states.at(index), loads);
    if (loads[1] < 2) continue;
    SortedLoads::Loads less = loads;
    less[1] -= 2;
    std::sort(less.rbegin(), less.rend());
    ASSERT_EQ(states.at(states.less(loads, index, 1, 2)), less);
  }
}

}  // namespace
}  // namespace tardy::testing
