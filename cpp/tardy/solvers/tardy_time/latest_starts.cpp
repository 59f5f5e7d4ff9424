#include "tardy/solvers/tardy_time/latest_starts.hpp"

#include "tardy/convolution/skewed.hpp"
#include "tardy/convolution/story/remembered.hpp"

namespace tardy {
namespace {

Entries starts_of(const DueGroup& group) {
  const BitSet& sums = group.subsets.sums();
  Entries starts(sums.size(), -kInfinity);
  for (Index x = 0; x < sums.size(); x = sums.next(x + 1)) starts[x] = group.due - x;
  return starts;
}

/// Adds `slope` times its index to each entry.
Entries tilted(Entries entries, std::int64_t slope) noexcept {
  for (std::size_t x = 0; x < entries.size(); ++x) {
    entries[x] = shifted_entry(entries[x], slope * static_cast<std::int64_t>(x));
  }
  return entries;
}

}  // namespace

LatestStarts::LatestStarts(std::span<const DueGroup> groups)
    : groups_(groups), tree_(static_cast<int>(groups.size())), vectors_(tree_.nodes.size()) {}

void LatestStarts::compute(int node, Monitor& monitor) {
  const TreeNode& range = tree_.nodes[node];
  vectors_[node] = remembered(monitor.trace(), [&] {
    return range.is_leaf() ? starts_of(groups_[range.first]) : merged(range, monitor);
  });
  monitor.tick(vector(node).size());
}

/// The paper's Lemma 6: min(M1[x1], M2[x2] - x1) + x = min(M2[x2] + x2, M1[x1] + x).
Entries LatestStarts::merged(const TreeNode& node, Monitor& monitor) const {
  return tilted(skewed_convolution(latest_ends(node.right), usable(node.left), monitor), -1);
}

Entries LatestStarts::latest_ends(int node) const {
  const EntrySpan starts = usable(node);
  return tilted({starts.begin(), starts.end()}, 1);
}

EntrySpan LatestStarts::vector(int node) const noexcept {
  return vectors_[node] ? EntrySpan(*vectors_[node]) : EntrySpan();
}

EntrySpan LatestStarts::usable(int node) const noexcept {
  EntrySpan starts = vector(node);
  while (starts.back() < 0) starts = starts.first(starts.size() - 1);
  return starts;
}

Index LatestStarts::left_share(int node, Index total) const noexcept {
  const EntrySpan earlier = usable(tree_.nodes[node].left);
  const EntrySpan later = usable(tree_.nodes[node].right);
  Index share = Pairs{earlier, later, total}.first();
  while (std::min(earlier[share], shifted_entry(later[total - share], -share)) <
         vector(node)[total]) {
    ++share;
  }
  return share;
}

std::vector<Index> LatestStarts::shares(int top, Index total) const {
  std::vector<Index> shares(tree_.nodes.size());
  shares[top] = total;
  for (int index = top; index < static_cast<int>(shares.size()); ++index) {
    const TreeNode& node = tree_.nodes[index];
    if (node.is_leaf() || shares[index] == 0) continue;
    shares[node.left] = left_share(index, shares[index]);
    shares[node.right] = shares[index] - shares[node.left];
  }
  return shares;
}

Schedule LatestStarts::schedule(std::span<const Index> shares) const {
  std::vector<Index> by_group(groups_.size());
  for (std::size_t index = 0; index < shares.size(); ++index) {
    if (tree_.nodes[index].is_leaf()) by_group[tree_.nodes[index].first] = shares[index];
  }
  return schedule_shares(groups_, by_group, LoadSpace(1, groups_.back().due));
}

}  // namespace tardy
