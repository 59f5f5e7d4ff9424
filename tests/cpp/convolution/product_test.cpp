#include "tardy/convolution/product.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/random_instances.hpp"

namespace tardy::testing {
namespace {

BitSet random_set(Random& random, Index size, int rarity) {
  BitSet set(size);
  for (Index x = 0; x < size; ++x) {
    if (random.one_in(rarity)) set.insert(x);
  }
  return set;
}

void expect_counts_pairs(const BitSet& a, const BitSet& b) {
  std::vector<std::uint32_t> pairs(a.size() + b.size() - 1);
  const std::vector<std::int64_t> others = b.members();
  for (const Index x : a.members()) {
    for (const Index y : others) ++pairs[x + y];
  }
  Monitor monitor({});
  ASSERT_EQ(polynomial_product(a, b, monitor), pairs) << a.size() << " by " << b.size();
}

TEST(Product, CountsThePairsAtEverySmallSize) {
  Random random(1);
  for (Index a_size = 1; a_size <= 70; ++a_size) {
    for (Index b_size = 1; b_size <= a_size; ++b_size) {
      expect_counts_pairs(random_set(random, a_size, 2), random_set(random, b_size, 2));
    }
  }
}

TEST(Product, CountsThePairsAroundPowersOfTwoAndInPieces) {
  Random random(2);
  for (Index power = 128; power <= 16384; power *= 2) {
    const int rarity = static_cast<int>(power / 128);
    for (const Index other : {Index{1}, Index{37}, power / 3, power, power + 1, power + 2}) {
      expect_counts_pairs(random_set(random, other, rarity), random_set(random, power, rarity));
    }
  }
}

// Rounding errors grow with the number of ones, so full sets are the hardest.
TEST(Product, IsExactOnLargeFullSets) {
  Random random(3);
  for (const Index size : {1 << 20, 3 << 18}) {
    const BitSet full = random_set(random, size, 1);
    Monitor monitor({});
    const std::vector<std::uint32_t> pairs = polynomial_product(full, full, monitor);
    Index wrong = 0;
    for (Index k = 0; k < 2 * size - 1; ++k) wrong += pairs[k] != std::min(k + 1, 2 * size - 1 - k);
    EXPECT_EQ(wrong, 0) << size;
  }
}

TEST(Product, StopsAtTheTimeLimit) {
  Monitor monitor({.time_limit_ms = 0});
  EXPECT_THROW(polynomial_product(BitSet(5000), BitSet(5000), monitor), Interrupted);
}

}  // namespace
}  // namespace tardy::testing
