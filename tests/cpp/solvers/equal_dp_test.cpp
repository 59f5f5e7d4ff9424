#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(EqualDp, MatchesExhaustiveSearch) {
  expect_matches_exhaustive("equal-dp", 1500, {.max_machines = 4});
}

TEST(EqualDp, MatchesExhaustiveSearchWithHugeNumbers) {
  constexpr std::int64_t kHuge = 100'000'000'000'000;
  expect_matches_exhaustive("equal-dp", 300, {.max_p = kHuge, .max_w = kHuge});
}

TEST(EqualDp, AgreesWithSubsetDp) {
  expect_agreement("equal-dp", "subset-dp", 100, {.copies = 14, .max_p = 5, .max_w = 50});
}

TEST(EqualDp, AgreesWithSubsetDpOnNarrowWindowsWithGapsBetweenThem) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    Instance instance{.machines = static_cast<int>(random.between(1, 3))};
    for (int j = 0; j < 10; ++j) {
      const Time r = random.between(0, 24 / instance.machines);
      instance.jobs.push_back({4, r + 4 + random.between(0, 5), random.between(1, 20), r});
    }
    expect_same_optimum("equal-dp", "subset-dp", instance);
  }
}

TEST(EqualDp, RefusesManyProfiles) {
  Instance instance{.machines = 8};
  for (Time r = 0; r < 100; ++r) instance.jobs.push_back({50, r + 200, 1, r});
  expect_too_large("equal-dp", instance);
}

TEST(EqualDp, DrawsEachJobInsideItsGap) {
  Replay replay = step_through(find_algorithm("equal-dp").example().instance, {"equal-dp"});
  int jobs_drawn = 0;
  for (Index index = 0; index <= replay.stages().at(1).last; ++index) {
    replay.at(index, [&](const Frame& frame) {
      const Panel& chart = frame.panel("profiles");
      ASSERT_EQ(chart.kind, PanelKind::gantt);
      jobs_drawn += chart.cell(0, 0) >= 0 ? 1 : 0;
      for (Index a = 0; a < chart.rows; ++a) {
        for (Index b = 0; b < a; ++b) {
          if (chart.cell(a, 1) != chart.cell(b, 1)) continue;
          EXPECT_TRUE(chart.cell(a, 2) + chart.cell(a, 4) <= chart.cell(b, 2) ||
                      chart.cell(b, 2) + chart.cell(b, 4) <= chart.cell(a, 2));
        }
      }
    });
  }
  EXPECT_GT(jobs_drawn, 3);
}

}  // namespace
}  // namespace tardy::testing
