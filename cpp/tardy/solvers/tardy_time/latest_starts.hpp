/// ConvScheduler's vectors M, one for each node of a tree over the due dates.
#pragma once

#include "tardy/convolution/definition.hpp"
#include "tardy/solvers/tardy_time/due_groups.hpp"

namespace tardy {

class LatestStarts {
 public:
  /// There is at least one group. No vector is computed yet.
  explicit LatestStarts(std::span<const DueGroup> groups);

  std::span<const DueGroup> groups() const noexcept { return groups_; }
  const HalvingTree& tree() const noexcept { return tree_; }

  /// Computes a node's vector, after those of its children. A merge tells its convolution's steps.
  void compute(int node, Monitor& monitor);

  /// The node's vector, or nothing before it is computed.
  EntrySpan vector(int node) const noexcept;
  /// The same, up to its last entry that is not negative.
  EntrySpan usable(int node) const noexcept;
  /// The usable entries, each plus its total.
  Entries latest_ends(int node) const;

  /// The part of `total` that comes from the left child, in a best split at this node.
  Index left_share(int node, Index total) const noexcept;
  /// What each node adds to `total` at `top`, whose entry there is finite.
  std::vector<Index> shares(int top, Index total) const;
  /// The early jobs behind such shares.
  Schedule schedule(std::span<const Index> shares) const;

 private:
  Entries merged(const TreeNode& node, Monitor& monitor) const;

  std::span<const DueGroup> groups_;
  HalvingTree tree_;
  std::vector<std::shared_ptr<const Entries>> vectors_;
};

}  // namespace tardy
