#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "release-milp-blocks";

TEST(ReleaseMilpBlocks, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 1500); }

TEST(ReleaseMilpBlocks, IsExactWhereOneInABillionDecides) {
  expect_exact_at_scale(kId, kBillion, 200);
}

TEST(ReleaseMilpBlocks, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

TEST(ReleaseMilpBlocks, AgreesWithSubsetDp) {
  expect_agreement(kId, "subset-dp", 40, {.copies = 13, .max_p = 20, .max_w = 1000});
}

TEST(ReleaseMilpBlocks, AgreesWithSubsetDpWhereATypeHasManyReleaseDates) {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    Instance instance;
    for (int j = 0; j < 12; ++j) {
      const Time p = 3 + 2 * random.between(0, 1);
      const Time d = 11 * random.between(1, 3);
      instance.jobs.push_back({p, d, p + 1, random.between(0, d - p)});
    }
    expect_same_optimum(kId, "subset-dp", instance);
  }
}

TEST(ReleaseMilpBlocks, TakesCountsDirectly) {
  expect_agreement_on_counts(kId, "release-milp-intervals", kBillion, 20);
}

TEST(ReleaseMilpBlocks, MirrorsManyDueDatesWithOneReleaseDate) {
  Instance instance;
  for (Time d = 3; d < 123; d += 2) instance.jobs.push_back({3, d});
  EXPECT_LT(integer_variables(kId, instance), 5);
  expect_same_optimum(kId, "moore-hodgson", instance);
  instance.jobs.resize(4);
  EXPECT_NE(story(kId, instance).find("Time runs backwards"), std::string::npos);
}

TEST(ReleaseMilpBlocks, TakesTheEarliestReleasedInItsExample) {
  expect_example_says(kId, {"so take the earliest released"});
}

}  // namespace
}  // namespace tardy::testing
