#include <algorithm>

#include "reductions/round_trip.hpp"

namespace tardy::testing {
namespace {

TEST(ReductionOfKnapsack, FindsTheBestPacking) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const Count items = random.between(0, 7);
    const Knapsack problem{random_numbers(random, items, 9), random_numbers(random, items, 9),
                           random.between(0, 25)};
    std::int64_t best = 0;
    for (const Numbers& chosen : subsets(items)) {
      if (sum_at(problem.sizes, chosen) > problem.capacity) continue;
      best = std::max(best, sum_at(problem.profits, chosen));
    }
    const SourceAnswer answer = round_trip(problem, "lawler-moore");
    ASSERT_EQ(answer.verdict, Verdict::yes);
    ASSERT_EQ(answer.value, best);
    ASSERT_EQ(sum_at(problem.profits, answer.groups.at(0)), best);
    ASSERT_LE(sum_at(problem.sizes, answer.groups.at(0)), problem.capacity);
  }
}

TEST(ReductionOfKnapsack, DoesNotCallAnUnprovedPackingTheBest) {
  const SourceAnswer answer = round_trip(Knapsack{{3, 2, 2}, {5, 3, 3}, 4}, "wspt");
  EXPECT_EQ(answer.verdict, Verdict::unknown);
  EXPECT_EQ(answer.value, 5);
}

TEST(ReductionOfSubsetSum, AgreesWithTryingEverySubset) {
  Random random(2);
  int yeses = 0;
  for (int round = 0; round < 500; ++round) {
    const SubsetSum problem{random_numbers(random, random.between(0, 7), 12),
                            random.between(0, 25)};
    bool possible = false;
    for (const Numbers& chosen : subsets(problem.sizes.size())) {
      possible |= sum_at(problem.sizes, chosen) == problem.target;
    }
    const SourceAnswer answer = round_trip(problem, "sahni");
    ASSERT_EQ(answer.verdict, verdict_of(possible));
    ASSERT_EQ(sum_at(problem.sizes, answer.groups.at(0)), answer.value);
    ASSERT_EQ(answer.value == problem.target, possible);
    ASSERT_NE(round_trip(problem, "spt").verdict, verdict_of(!possible));
    yeses += possible ? 1 : 0;
  }
  EXPECT_GT(yeses, 100);
  EXPECT_LT(yeses, 400);
}

}  // namespace
}  // namespace tardy::testing
