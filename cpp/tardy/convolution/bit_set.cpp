#include "tardy/convolution/bit_set.hpp"

#include <algorithm>
#include <bit>

namespace tardy {
namespace {

std::size_t padded_words(Index size) noexcept { return (size + kWordBits - 1) / kWordBits + 2; }

Word bits_from(Index x) noexcept { return ~Word{0} << (x % kWordBits); }

}  // namespace

BitSet::BitSet(Index size) : size_(size), padded_(padded_words(size)) {}

Index BitSet::count() const noexcept {
  Index total = 0;
  for (const Word word : padded_) total += std::popcount(word);
  return total;
}

Index BitSet::next(Index x) const noexcept {
  for (; x < size_; x += kWordBits - x % kWordBits) {
    const Word rest = words()[x / kWordBits] >> (x % kWordBits);
    if (rest != 0) return x + std::countr_zero(rest);
  }
  return size_;
}

Index BitSet::largest() const noexcept {
  for (auto end = static_cast<Index>(word_count()); end > 0; --end) {
    if (words()[end - 1] != 0) return end * kWordBits - 1 - std::countl_zero(words()[end - 1]);
  }
  return -1;
}

std::vector<std::int64_t> BitSet::members() const {
  std::vector<std::int64_t> all(count());
  Index x = -1;
  for (std::int64_t& member : all) member = x = next(x + 1);
  return all;
}

void BitSet::erase(Index first, Index end) noexcept {
  end = std::min(end, size_);
  for (Index x = first; x < end; x += kWordBits - x % kWordBits) {
    const Word beyond = x / kWordBits == end / kWordBits ? bits_from(end) : 0;
    words()[x / kWordBits] &= ~bits_from(x) | beyond;
  }
}

void BitSet::shrink() {
  size_ = largest() + 1;
  padded_.resize(padded_words(size_));
  padded_.shrink_to_fit();
}

}  // namespace tardy
