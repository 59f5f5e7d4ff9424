#include "tardy/convolution/shift_kernel.hpp"

#include <algorithm>
#include <bit>
#include <climits>
#include <cstring>

namespace tardy {
namespace {

using TwoWords = Word __attribute__((vector_size(16)));
constexpr std::ptrdiff_t kBlockWords = 8;

template <class Words>
Words load(const Word* at) noexcept {
  Words words;
  std::memcpy(&words, at, sizeof words);
  return words;
}

/// The words at `at`, moved up by `bits`. Two shifts down, since one by 64 is undefined.
template <class Words>
Words shifted(const Word* at, int bits) noexcept {
  return load<Words>(at) << bits | load<Words>(at - 1) >> 1 >> (kWordBits - 1 - bits);
}

bool block_gains(const Word* from, const Word* to, int bits) noexcept {
  TwoWords fresh{};
  for (std::ptrdiff_t w = 0; w < kBlockWords; w += 2) {
    fresh |= shifted<TwoWords>(from + w, bits) & ~load<TwoWords>(to + w);
  }
  return (fresh[0] | fresh[1]) != 0;
}

}  // namespace

void insert_shifted(const BitSet& from, Index shift, BitSet& to) noexcept {
  const Word* source = from.words();
  Word* target = to.words() + shift / kWordBits;
  const int bits = static_cast<int>(shift % kWordBits);
  const std::size_t words = from.word_count() + 1;
  std::size_t w = 0;
#pragma GCC unroll 4
  for (; w + 2 <= words; w += 2) {
    const TwoWords both = load<TwoWords>(target + w) | shifted<TwoWords>(source + w, bits);
    std::memcpy(target + w, &both, sizeof both);
  }
  if (w < words) target[w] |= shifted<Word>(source + w, bits);
}

std::vector<int> blank_labels(Index size, Monitor& monitor) {
  constexpr Index kStretch = 1 << 22;
  std::vector<int> labels;
  labels.reserve(size);
  for (Index end = kStretch; end < size; end += kStretch) {
    labels.resize(end, INT_MAX);
    monitor.tick(kStretch / kWordBits);
  }
  labels.resize(size, INT_MAX);
  return labels;
}

void label_members(Word fresh, std::size_t word, int label, int* labels) noexcept {
  for (; fresh != 0; fresh &= fresh - 1) labels[word * kWordBits + std::countr_zero(fresh)] = label;
}

void grow_by_shift(BitSet& set, Index shift, Index first, Index last, int label,
                   int* labels) noexcept {
  first = std::max(first, shift);
  if (last < first) return;
  Word* words = set.words();
  const auto distance = static_cast<std::ptrdiff_t>(shift / kWordBits);
  const int bits = static_cast<int>(shift % kWordBits);
  const auto grow_word = [&](std::ptrdiff_t w, Word allowed) {
    const Word fresh = shifted<Word>(words + w - distance, bits) & ~words[w] & allowed;
    words[w] |= fresh;
    label_members(fresh, w, label, labels);
  };

  // From the top down, so that no new member is shifted a second time.
  const auto begin = static_cast<std::ptrdiff_t>(first / kWordBits);
  auto end = static_cast<std::ptrdiff_t>(last / kWordBits);
  grow_word(end, ~Word{0} >> (kWordBits - 1 - last % kWordBits));
  for (; end - begin >= kBlockWords; end -= kBlockWords) {
    const std::ptrdiff_t block = end - kBlockWords;
    if (!block_gains(words + block - distance, words + block, bits)) continue;
    for (std::ptrdiff_t w = end - 1; w >= block; --w) grow_word(w, ~Word{0});
  }
  while (end > begin) grow_word(--end, ~Word{0});
}

}  // namespace tardy
