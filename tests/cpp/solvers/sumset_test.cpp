#include "convolution/reference.hpp"
#include "support/tardy_time.hpp"
#include "tardy/solvers/step_through.hpp"

namespace tardy::testing {
namespace {

TEST(SumsetScheduler, MatchesExhaustiveSearchByEveryMethod) {
  for (const ConvolutionMethod method : kMethods) {
    expect_matches_exhaustive("sumset", 1000, {.max_p = 40}, {.convolution = method});
  }
}

TEST(SumsetScheduler, AgreesWithLawlerMooreOnLargerInstances) {
  for (const ConvolutionMethod method : kMethods) {
    expect_agreement("sumset", "lawler-moore", 10, {.jobs = 40, .max_p = 900, .dates = 30}, method);
    expect_agreement("sumset", "lawler-moore", 2, {.jobs = 400, .max_p = 200, .dates = 3}, method);
  }
}

TEST(SumsetScheduler, NeedsMemoryForProductsOnlyWhereItTakesThem) {
  const Instance instance{
      Objective::tardy_time, 1, {{400'001, 500'000}, {300'002, 500'000}, {650'003, 1'000'000}}};
  EXPECT_EQ(solve_with("sumset", instance, {.memory_limit_mb = 8}).objective, 400'001);
  EXPECT_THROW(solve_with("sumset", instance,
                          {.memory_limit_mb = 8, .convolution = ConvolutionMethod::paper}),
               Error);
}

TEST(SumsetScheduler, EveryMemberOfTheLastSetStandsForASchedule) {
  const Instance instance{Objective::tardy_time, 1, {{2, 6}, {3, 6}, {5, 6}, {4, 12, 1, 0, 3}}};
  Replay replay = step_through(instance, {.algorithm = "sumset"});
  expect_sound_trace(replay);
  replay.at(replay.length() - 1, [&](const Frame& frame) {
    const Panel& sets = frame.panel("table");
    Entries members;
    for (Index total = 0; total < sets.columns; ++total) {
      if (sets.cell(2, total) == 0) continue;
      members.push_back(total);
      const Schedule early = sets.origin(2, total).schedule.value_or(Schedule{});
      EXPECT_LE(checked_objective(prepared(instance), completed(instance, early)), 22 - total);
      Time length = 0;
      for (const auto& run : early) length += instance.jobs[run.job].p * run.count;
      EXPECT_EQ(length, total);
    }
    EXPECT_EQ(members, (Entries{0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}));
  });
}

}  // namespace
}  // namespace tardy::testing
