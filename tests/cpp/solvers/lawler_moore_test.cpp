#include <cmath>

#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(LawlerMoore, MatchesExhaustiveSearchWithEachCellWidth) {
  for (const Weight heaviest : {Weight{9}, Weight{20'000}, Weight{1} << 30, Weight{1} << 50}) {
    expect_matches_exhaustive("lawler-moore", 400, {.max_w = heaviest});
  }
}

TEST(LawlerMoore, ShowsTheTextbookTable) {
  Replay replay =
      step_through({.jobs = {{2, 3, 4}, {1, 1, 3}, {2, 9, 5}}}, {.algorithm = "lawler-moore"});
  const std::vector<std::vector<double>> expected = {
      {0, 0, 0, 0, 0, 0}, {3, 0, 0, 0, 0, 0}, {7, 4, 3, 0, 0, 0}, {12, 9, 7, 4, 3, 0}};
  replay.at(replay.length() - 1, [&](const Frame& frame) {
    const Panel& table = frame.panel("table");
    ASSERT_EQ(table.rows, 4);
    ASSERT_EQ(table.columns, 6);
    for (Index j = 0; j < table.rows; ++j) {
      for (Index t = 0; t < table.columns; ++t) EXPECT_EQ(table.cell(j, t), expected[j][t]);
    }
  });
  replay.at(0,
            [](const Frame& frame) { EXPECT_TRUE(std::isnan(frame.panel("table").cell(1, 0))); });
}

TEST(LawlerMoore, RefusesALongHorizon) {
  expect_too_large("lawler-moore", {.jobs = {{Time{1} << 40, Time{1} << 41}}});
}

}  // namespace
}  // namespace tardy::testing
