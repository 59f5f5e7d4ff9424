#include "tardy/model/schedule.hpp"

#include "support/errors.hpp"

namespace tardy::testing {
namespace {

const Instance kTwoJobs{.machines = 2, .jobs = {{3, 7, 5, 0, 3}, {2, 4, 2, 1}}};

void expect_rejected(const std::string& phrase, const Instance& instance, const Schedule& runs) {
  expect_error(ErrorCode::internal, phrase, [&] { checked_objective(instance, runs); });
}

TEST(Checker, CountsTheLateCopiesOfARun) {
  EXPECT_EQ(checked_objective(kTwoJobs, {{0, 0, 0, 3}, {1, 1, 2, 1}}), 5);
  EXPECT_EQ(checked_objective(kTwoJobs, {{1, 1, 3, 1}, {0, 0, 2, 3}}), 12);
}

TEST(Checker, RejectsEachKindOfWrongSchedule) {
  expect_rejected("is missing", kTwoJobs, {{0, 0, 0, 2}, {1, 1, 1, 1}});
  expect_rejected("too often", kTwoJobs, {{0, 0, 0, 4}, {1, 1, 1, 1}});
  expect_rejected("overlaps", kTwoJobs, {{1, 0, 8, 1}, {0, 0, 0, 3}});
  expect_rejected("outside its time", kTwoJobs, {{0, 0, 0, 3}, {1, 1, 0, 1}});
  expect_rejected("no machine", kTwoJobs, {{0, 0, 0, 3}, {1, 2, 1, 1}});
  expect_rejected("unknown job", kTwoJobs, {{2, 0, 0, 1}});
}

TEST(Checker, FindsAForbiddenInstantInsideAHugeRun) {
  constexpr Count kCopies = 1'000'000'000'000;
  const Instance instance{
      .objective = Objective::makespan, .jobs = {{2, 0, 1, 0, kCopies}}, .forbidden = {kCopies}};
  expect_rejected("forbidden instant", instance, {{0, 0, 0, kCopies}});
  EXPECT_EQ(checked_objective(instance, {{0, 0, 1, kCopies}}), 2 * kCopies + 1);
}

TEST(Checker, GivesZeroLengthJobsNoMachineTime) {
  const Instance instance{.jobs = {{4, 4}, {0, 2, 3, 2}, {0, 1, 7, 2}}};
  EXPECT_EQ(checked_objective(instance, completed(instance, {{0, 0, 0, 1}})), 7);
}

TEST(Completed, AddsWhatIsLeftOutAndJoinsRuns) {
  EXPECT_EQ(completed(kTwoJobs, {{1, 1, 2, 1}, {0, 0, 0, 1}}),
            (Schedule{{0, 0, 0, 3}, {1, 1, 2, 1}}));
}

}  // namespace
}  // namespace tardy::testing
