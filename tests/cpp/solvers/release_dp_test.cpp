#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

TEST(ReleaseDp, MatchesExhaustiveSearch) { expect_matches_exhaustive("release-dp", 1500); }

TEST(ReleaseDp, AgreesWithSubsetDpOnThreeReleaseDatesOrThreeDueDates) {
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    Instance instance;
    for (int j = 0; j < 15; ++j) {
      const Time date = 9 * random.between(0, 2);
      const Time p = random.between(1, 6);
      const Time window = p + random.between(0, 15);
      const Time r = round % 2 == 0 ? date : 50 - date - window;
      instance.jobs.push_back({p, r + window, random.between(1, 50), r});
    }
    expect_same_optimum("release-dp", "subset-dp", instance);
  }
}

TEST(ReleaseDp, MirrorsManyReleaseDatesWithOneDueDate) {
  Instance instance;
  for (Time r = 0; r < 120; r += 2) instance.jobs.push_back({3, 123, 1, r});
  const Result result = solve_with("release-dp", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 60 - 123 / 3);
}

TEST(ReleaseDp, SaysWhenItMirrors) {
  const Instance instance{.jobs = {{3, 9, 1, 0}, {3, 9, 2, 2}, {3, 9, 3, 4}}};
  EXPECT_NE(story("release-dp", instance).find("time runs backwards"), std::string::npos);
  Replay replay = step_through(instance, {.algorithm = "release-dp"});
  expect_sound_trace(replay);
}

TEST(ReleaseDp, RefusesManyDatesOfBothKinds) {
  Instance instance;
  for (Time r = 0; r < 500; r += 5) instance.jobs.push_back({4, r + 20, 1, r});
  expect_too_large("release-dp", instance);
}

TEST(ReleaseDp, ShowsADelayedSegmentInItsExample) {
  expect_example_says("release-dp", {"in the segment that starts at 4"});
}

}  // namespace
}  // namespace tardy::testing
