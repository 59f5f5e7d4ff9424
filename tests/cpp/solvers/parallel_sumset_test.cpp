#include "convolution/reference.hpp"
#include "support/tardy_time.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "parallel-sumset";

TEST(ParallelSumset, MatchesExhaustiveSearchByEveryMethod) {
  for (const ConvolutionMethod method : kMethods) {
    expect_matches_exhaustive(kId, 700, {.copies = 6}, {.convolution = method});
  }
}

TEST(ParallelSumset, AgreesWithParallelDpOnLargerInstances) {
  for (const ConvolutionMethod method : kMethods) {
    expect_agreement(kId, "parallel-dp", 8, {.jobs = 16, .max_p = 15, .dates = 4, .machines = 2},
                     method);
    expect_agreement(kId, "parallel-dp", 3, {.jobs = 12, .max_p = 6, .dates = 3, .machines = 3},
                     method);
  }
}

TEST(ParallelSumset, SpreadsTheCopiesOfAJobOverMachines) {
  EXPECT_EQ(solve_with(kId, {Objective::tardy_time, 3, {{2, 3, 1, 0, 4}}}).objective, 2);
}

TEST(ParallelSumset, CountsOnlyMachinesThatCanGetAJob) {
  EXPECT_EQ(solve_with(kId, {Objective::tardy_time, 1'000'000, {{4, 4}, {3, 4}}}).objective, 0);
}

TEST(ParallelSumset, RefusesManyMachinesBeforeAnyWork) {
  try {
    solve_with(kId, {Objective::tardy_time, 1000, {{3, 50, 1, 0, 1'000'000}}});
    FAIL();
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), ErrorCode::too_large);
  }
}

}  // namespace
}  // namespace tardy::testing
