/// Every total that a subset of some numbers adds up to.
///
/// Halve the list, find the subset sums of each half, and take their sumset. That takes Õ(P) for
/// numbers that add up to P. With several machines, each number goes to one of them or to none,
/// and a total is a vector of loads.
///
/// Source: Bringmann, Fischer, Hermelin, Shabtay and Wellnitz, Lemma 2, after Koiliaris and Xu.
#pragma once

#include "tardy/convolution/halving_tree.hpp"
#include "tardy/convolution/load_space.hpp"
#include "tardy/convolution/sumset.hpp"

namespace tardy {

class SubsetSums {
 public:
  /// Keeps the totals in which no load exceeds `limit`. There is at least one number, none is above
  /// `limit`, and `space` holds every load that is kept.
  SubsetSums(std::span<const Time> numbers, const LoadSpace& space, Time limit, Monitor& monitor);

  const HalvingTree& tree() const noexcept { return tree_; }
  /// The subset sums of the numbers below a node; by default, of all.
  const BitSet& sums(int node = 0) const noexcept { return sets_[node].sums; }
  /// Of the node's sumset before the cut.
  SumsetFacts facts(int node) const noexcept { return sets_[node].facts; }

  /// What each node adds to `total`, a member of `sums()`, in one subset that reaches it.
  std::vector<Index> shares(Index total) const;

 private:
  HalvingTree tree_;
  std::vector<Sumset> sets_;
};

}  // namespace tardy
