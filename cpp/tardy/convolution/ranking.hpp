/// The finite entries of two vectors from the greatest down, cut into groups.
#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// A[i] has the id i, and B[j] the id `a.size() + j`.
class Ranking {
 public:
  Ranking(EntrySpan a, EntrySpan b);

  /// About the square root of `entries`, which balances the products against the scans.
  static double group_size(double entries) noexcept;

  int size() const noexcept { return static_cast<int>(ids_.size()); }
  int groups() const noexcept { return static_cast<int>(starts_.size()) - 1; }
  /// A group's ranks run from its start to the next group's.
  int start(int group) const noexcept { return starts_[group]; }

  bool in_a(int rank) const noexcept { return ids_[rank] < a_size_; }
  int index(int rank) const noexcept { return in_a(rank) ? ids_[rank] : ids_[rank] - a_size_; }
  std::int64_t value(int rank) const noexcept { return values_[ids_[rank]]; }

  /// The first rank in the group whose entry and an earlier one are a pair with i + j = k. There
  /// must be one.
  int first_pair(int group, int k) const noexcept;

 private:
  int a_size_;
  Entries values_;          ///< By id.
  std::vector<int> ranks_;  ///< By id.
  std::vector<int> ids_;    ///< By rank.
  std::vector<int> starts_;
};

}  // namespace tardy
