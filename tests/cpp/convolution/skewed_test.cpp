#include "tardy/convolution/skewed.hpp"

#include <gtest/gtest.h>

#include "convolution/reference.hpp"
#include "tardy/convolution/max_min_by_skewed.hpp"

namespace tardy::testing {
namespace {

void expect_right_with_limit(Index light_limit) {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Entries a = varied_vector(random, 20);
    const Entries b = varied_vector(random, 20);
    Monitor monitor({.convolution = ConvolutionMethod::paper});
    ASSERT_EQ(skewed_by_levels(a, b, light_limit, monitor),
              reference(ConvolutionKind::skewed, a, b))
        << join(a, 20) << " and " << join(b, 20);
  }
}

TEST(Skewed, IsRightWhenEveryIndexIsLight) { expect_right_with_limit(1000); }
TEST(Skewed, IsRightWhenEveryIndexWithACandidateIsHeavy) { expect_right_with_limit(0); }
TEST(Skewed, IsRightWhenSparsifyingDropsEntries) { expect_right_with_limit(3); }

/// How many heavy values the paper's own limit leads to, on the left and on the right.
std::pair<int, int> heavy_values(const Entries& a, const Entries& b) {
  const Replay replay =
      convolution_steps(ConvolutionKind::skewed, a, b, {.convolution = ConvolutionMethod::paper});
  std::pair<int, int> counts;
  bool right = false;
  for (const Stage& stage : replay.stages()) {
    if (stage.title.starts_with("L:") || stage.title.starts_with("R:"))
      right = stage.title[0] == 'R';
    if (stage.title.starts_with("Heavy")) ++(right ? counts.second : counts.first);
  }
  return counts;
}

TEST(Skewed, TakesTheBranchThatTheValuesCallFor) {
  Random random(2);
  const Entries spread = random_entries(random, 40, 0, 1'000'000);
  EXPECT_EQ(heavy_values(spread, spread), std::pair(0, 0));
  const auto [left, unused_right] = heavy_values(Entries(40, -1000), spread);
  EXPECT_GT(left, 0);
  EXPECT_EQ(unused_right, 0);
  const auto [unused_left, right] = heavy_values(spread, Entries(40, -1000));
  EXPECT_EQ(unused_left, 0);
  EXPECT_GT(right, 0);
}

TEST(MaxMinBySkewed, GivesTheMaxMinConvolution) {
  Random random(3);
  for (int round = 0; round < 500; ++round) {
    const Entries a = varied_vector(random, 24);
    const Entries b = varied_vector(random, 24);
    const MaxMinBySkewed reduction(a, b);
    const Entries skewed = convolve(ConvolutionKind::skewed, reduction.a(), reduction.b(),
                                    {.convolution = ConvolutionMethod::paper});
    ASSERT_EQ(reduction.map_back(skewed), reference(ConvolutionKind::max_min, a, b));
  }
}

}  // namespace
}  // namespace tardy::testing
