#include "tardy/convolution/subset_sums.hpp"

namespace tardy {
namespace {

BitSet placements(Time number, const LoadSpace& space) {
  BitSet set(space.packed(space.machines() - 1, number) + 1);
  set.insert(0);
  for (int machine = 0; machine < space.machines(); ++machine) {
    set.insert(space.packed(machine, number));
  }
  return set;
}

/// The least member of `right` that `left` completes to `total`.
Index right_share(const BitSet& left, const BitSet& right, Index total) noexcept {
  Index share = right.next(total < left.size() ? 0 : total - left.size() + 1);
  while (share < right.size() && !left.contains(total - share)) share = right.next(share + 1);
  return share;
}

}  // namespace

SubsetSums::SubsetSums(std::span<const Time> numbers, const LoadSpace& space, Time limit,
                       Monitor& monitor)
    : tree_(static_cast<int>(numbers.size())), sets_(tree_.nodes.size()) {
  constexpr int kWorkPerNode = 64;
  for (const int index : tree_.bottom_up) {
    const TreeNode& node = tree_.nodes[index];
    if (node.is_leaf()) {
      sets_[index].sums = placements(numbers[node.first], space);
    } else {
      sets_[index] = sumset(sums(node.left), sums(node.right), monitor);
      space.cut(sets_[index].sums, limit);
    }
    monitor.tick(kWorkPerNode + sums(index).word_count());
  }
}

std::vector<Index> SubsetSums::shares(Index total) const {
  std::vector<Index> shares(tree_.nodes.size());
  shares[0] = total;
  for (std::size_t index = 0; index < shares.size(); ++index) {
    const TreeNode& node = tree_.nodes[index];
    if (node.is_leaf()) continue;
    shares[node.right] = right_share(sums(node.left), sums(node.right), shares[index]);
    shares[node.left] = shares[index] - shares[node.right];
  }
  return shares;
}

}  // namespace tardy
