/// Shift and or on sets of bits, 128 at a time.
#pragma once

#include "tardy/convolution/bit_set.hpp"
#include "tardy/run/monitor.hpp"

namespace tardy {

/// Adds x + `shift` to `to` for every member x of `from`. `to` is another set, and has the room.
void insert_shifted(const BitSet& from, Index shift, BitSet& to) noexcept;

/// A label for each of `size` numbers, all INT_MAX. It ticks, since fresh memory is slow to fill.
std::vector<int> blank_labels(Index size, Monitor& monitor);

/// Writes `label` for each bit of `fresh`, which stands for word number `word` of a set.
void label_members(Word fresh, std::size_t word, int label, int* labels) noexcept;

/// Adds x + `shift` to the set for each of its members x, where that lands in `first..last`, and
/// writes `label` for each new member. `first` is a multiple of 64, or at most `shift`.
void grow_by_shift(BitSet& set, Index shift, Index first, Index last, int label,
                   int* labels) noexcept;

}  // namespace tardy
