/// One level l of the skewed convolution, at which everything is divided by 2^l and rounded down.
#pragma once

#include <array>

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// The approximation is at most this far below the level's result.
inline constexpr std::int64_t kSlack = 2;

/// The search for the greatest pair whose minimum comes from one vector: from A on the left side,
/// and from B on the right.
struct Side {
  bool right = false;
  Entries entries;
  std::vector<int> order;  ///< The indices by rising entry, which is the same at every level.
  Entries sorted;

  Entries best;  ///< L or R.
  std::vector<int> light;
  std::vector<int> heavy;
  Entries sparse;  ///< The entries, with minus infinity for those that no heavy index can need.

  /// The places in `sorted`, from the first up to the second, of the entries in `low..high`.
  std::pair<int, int> between(std::int64_t low, std::int64_t high) const noexcept;
};

struct Level {
  Level(EntrySpan a, EntrySpan b);

  /// Moves to a level, and rounds the vectors for it.
  void scale(int to);

  std::int64_t skew(Index k) const noexcept { return k >> number; }
  /// What a pair for k adds to an entry of this side.
  std::int64_t skew(const Side& side, Index k) const noexcept { return side.right ? skew(k) : 0; }
  const Entries& other(const Side& side) const noexcept {
    return sides[side.right ? 0 : 1].entries;
  }

  /// The least entry of this side that could give C[k].
  std::int64_t least(const Side& side, Index k) const noexcept {
    return approximation[k] - skew(side, k);
  }
  /// The places in `side.sorted` of all such entries.
  std::pair<int, int> candidates(const Side& side, Index k) const noexcept;

  std::array<EntrySpan, 2> inputs;
  std::array<Side, 2> sides;
  int number = 0;
  Index light_limit = 0;  ///< The most candidates that a light index has.
  Entries approximation;  ///< D.
  Entries result;         ///< C.
};

}  // namespace tardy
