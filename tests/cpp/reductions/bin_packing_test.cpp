#include <set>

#include "reductions/round_trip.hpp"

namespace tardy::testing {
namespace {

bool fits(const Numbers& sizes, std::size_t item, Numbers& room) {
  if (item == sizes.size()) return true;
  for (std::int64_t& left : room) {
    left -= sizes[item];
    const bool found = left >= 0 && fits(sizes, item + 1, room);
    left += sizes[item];
    if (found) return true;
  }
  return false;
}

/// Whatever the verdict, the groups are a true packing of `value` distinct items.
void expect_packing(const BinPacking& problem, const SourceAnswer& answer) {
  ASSERT_EQ(static_cast<Count>(answer.groups.size()), problem.bins);
  std::set<std::int64_t> placed;
  for (const Numbers& bin : answer.groups) {
    EXPECT_LE(sum_at(problem.sizes, bin), problem.capacity);
    for (const std::int64_t item : bin) EXPECT_TRUE(placed.insert(item).second);
  }
  EXPECT_EQ(static_cast<Count>(placed.size()), answer.value);
  EXPECT_EQ(placed.size() == problem.sizes.size(), answer.verdict == Verdict::yes);
}

TEST(ReductionOfBinPacking, AgreesWithTryingEveryAssignment) {
  Random random(3);
  int yeses = 0;
  for (int round = 0; round < 500 && !HasFailure(); ++round) {
    const BinPacking problem{random_numbers(random, random.between(0, 7), 6), random.between(1, 4),
                             random.between(0, 9)};
    Numbers room(problem.bins, problem.capacity);
    const bool possible = fits(problem.sizes, 0, room);
    const SourceAnswer answer = round_trip(problem, "subset-dp");
    EXPECT_EQ(answer.verdict, verdict_of(possible));
    expect_packing(problem, answer);

    const SourceAnswer guess = round_trip(problem, "lpt");
    EXPECT_NE(guess.verdict, verdict_of(!possible));
    expect_packing(problem, guess);
    yeses += possible ? 1 : 0;
  }
  EXPECT_GT(yeses, 100);
  EXPECT_LT(yeses, 400);
}

TEST(ReductionOfBinPacking, DoesNotLetAnItemStraddleTwoBins) {
  const BinPacking problem{{2, 2, 2}, 2, 3};
  const SourceAnswer answer = round_trip(problem, "release-dp");
  EXPECT_EQ(answer.verdict, Verdict::no);
  expect_packing(problem, answer);
}

TEST(ReductionOfPartition, AgreesWithTryingEverySide) {
  Random random(4);
  int yeses = 0;
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Partition problem{random_numbers(random, random.between(0, 7), 9)};
    const std::vector<Numbers> sides = subsets(problem.sizes.size());
    const std::int64_t total = sum_at(problem.sizes, sides.back());
    bool possible = false;
    for (const Numbers& side : sides) possible |= 2 * sum_at(problem.sizes, side) == total;
    const SourceAnswer answer = round_trip(problem, "release-dp");
    EXPECT_EQ(answer.verdict, verdict_of(possible));
    expect_packing({problem.sizes, 2, total / 2}, answer);
    yeses += possible ? 1 : 0;
  }
  EXPECT_GT(yeses, 80);
  EXPECT_LT(yeses, 320);
}

}  // namespace
}  // namespace tardy::testing
