/// A set of small non-negative integers as its indicator vector, 64 entries to a word.
#pragma once

#include <cstdint>
#include <vector>

#include "tardy/trace/panel.hpp"

namespace tardy {

using Word = std::uint64_t;
inline constexpr int kWordBits = 64;

class BitSet {
 public:
  /// An empty set with room for the members 0 to `size - 1`.
  explicit BitSet(Index size);
  BitSet() : BitSet(0) {}

  Index size() const noexcept { return size_; }
  Index count() const noexcept;

  bool contains(Index x) const noexcept {
    return x >= 0 && x < size_ && (words()[x / kWordBits] >> (x % kWordBits) & 1) != 0;
  }

  /// The least member from `x` on, or `size()` if there is none.
  Index next(Index x) const noexcept;
  /// The greatest member, or -1.
  Index largest() const noexcept;
  std::vector<std::int64_t> members() const;

  void insert(Index x) noexcept { words()[x / kWordBits] |= Word{1} << (x % kWordBits); }
  /// Removes the members from `first` up to, but not including, `end`.
  void erase(Index first, Index end) noexcept;
  /// Gives up the room beyond the greatest member.
  void shrink();

  /// One word before these and one after them are zero, so that shifts need no special cases.
  Word* words() noexcept { return padded_.data() + 1; }
  const Word* words() const noexcept { return padded_.data() + 1; }
  std::size_t word_count() const noexcept { return padded_.size() - 2; }

 private:
  Index size_;
  std::vector<Word> padded_;
};

}  // namespace tardy
