#include "tardy/convolution/subset_sums.hpp"

#include <gtest/gtest.h>

#include "convolution/reference.hpp"

namespace tardy::testing {
namespace {

/// Tries every way to give each number to a machine or to none.
void place(std::span<const Time> numbers, std::vector<Time>& loads, const LoadSpace& space,
           Time limit, std::set<Index>& found) {
  if (numbers.empty()) {
    Index packed = 0;
    for (int machine = 0; machine < space.machines(); ++machine) {
      packed += space.packed(machine, loads[machine]);
    }
    found.insert(packed);
    return;
  }
  place(numbers.subspan(1), loads, space, limit, found);
  for (Time& load : loads) {
    load += numbers[0];
    if (load <= limit) place(numbers.subspan(1), loads, space, limit, found);
    load -= numbers[0];
  }
}

Index sum_of_leaves(const SubsetSums& subsets, Index total) {
  const std::vector<Index> shares = subsets.shares(total);
  Index sum = 0;
  for (int node = 0; node < static_cast<int>(shares.size()); ++node) {
    EXPECT_TRUE(subsets.sums(node).contains(shares[node]));
    if (subsets.tree().nodes[node].is_leaf()) sum += shares[node];
  }
  return sum;
}

TEST(SubsetSums, MatchesEverySubsetOnOneToThreeMachines) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const int machines = 1 + round % 3;
    const Time longest = machines == 1 ? 150 : 5;
    const Time limit = random.between(longest, 3 * longest);
    const Entries numbers = random_entries(random, random.between(1, 9 - machines), 1, longest);
    const LoadSpace space(machines, limit);
    std::set<Index> expected;
    std::vector<Time> loads(machines);
    place(numbers, loads, space, limit, expected);
    for (const ConvolutionMethod method : kMethods) {
      Monitor monitor({.convolution = method});
      const SubsetSums subsets(numbers, space, limit, monitor);
      ASSERT_EQ(subsets.sums().members(), Entries(expected.begin(), expected.end()));
      const Index total = subsets.sums().next(random.between(0, subsets.sums().largest()));
      ASSERT_EQ(sum_of_leaves(subsets, total), total);
    }
  }
}

}  // namespace
}  // namespace tardy::testing
