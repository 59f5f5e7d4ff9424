#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(MooreHodgson, MatchesExhaustiveSearch) { expect_matches_exhaustive("moore-hodgson", 1500); }

TEST(MooreHodgson, AgreesWithLawlerMoore) {
  expect_agreement("moore-hodgson", "lawler-moore", 60, {.copies = 200, .max_p = 40});
}

TEST(MooreHodgson, DropsCopiesInBulk) {
  constexpr Count kMany = 1'000'000'000'000;
  const Result result = solve_with(
      "moore-hodgson", {.jobs = {{3, 3 * kMany, 1, 0, kMany}, {1, 3 * kMany + 1, 1, 0, kMany}}});
  EXPECT_EQ(result.objective, (kMany - 1) / 3);
  EXPECT_LE(result.schedule.size(), 3U);
}

}  // namespace
}  // namespace tardy::testing
