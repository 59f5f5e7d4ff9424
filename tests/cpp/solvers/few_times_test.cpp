#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(FewTimes, MatchesExhaustiveSearch) { expect_matches_exhaustive("few-times", 1500); }

TEST(FewTimes, MatchesExhaustiveSearchWithHugeNumbers) {
  constexpr std::int64_t kHuge = 500'000'000'000'000;
  expect_matches_exhaustive("few-times", 400, {.max_p = kHuge, .max_w = kHuge});
}

TEST(FewTimes, AgreesWithLawlerMooreOnManyJobsOfThreeLengths) {
  expect_agreement("few-times", "lawler-moore", 20, {.copies = 80, .max_p = 3, .max_w = 1000});
}

TEST(FewTimes, RefusesManyLengths) {
  Instance instance;
  for (Time p = 1; p <= 2000; ++p) instance.jobs.push_back({p, 100'000});
  expect_too_large("few-times", instance);
}

TEST(FewTimes, ExplainsADueDateThatBlocksAChoice) {
  expect_example_says("few-times", {"take 165 in all, so job B would miss its due date 150"});
}

}  // namespace
}  // namespace tardy::testing
