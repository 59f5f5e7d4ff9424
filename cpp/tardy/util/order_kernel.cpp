#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "tardy/util/order.hpp"

namespace tardy {
namespace {

struct Entry {
  std::uint64_t key;
  int index;
};

void sort_by_digit(const std::vector<Entry>& from, std::vector<Entry>& to, int shift,
                   std::vector<int>& starts) noexcept {
  const std::uint64_t mask = starts.size() - 1;
  std::fill(starts.begin(), starts.end(), 0);
  for (const Entry& entry : from) ++starts[(entry.key >> shift) & mask];
  int before = 0;
  for (int& start : starts) before += std::exchange(start, before);
  for (const Entry& entry : from) to[starts[(entry.key >> shift) & mask]++] = entry;
}

}  // namespace

std::vector<int> order_by(std::span<const std::int64_t> keys) {
  std::vector<int> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  if (std::is_sorted(keys.begin(), keys.end())) return order;

  const auto least = static_cast<std::uint64_t>(*std::min_element(keys.begin(), keys.end()));
  std::vector<Entry> entries(keys.size());
  std::uint64_t bits = 0;
  for (const int index : order) {
    entries[index] = {static_cast<std::uint64_t>(keys[index]) - least, index};
    bits |= entries[index].key;
  }
  const int digit = std::clamp(static_cast<int>(std::bit_width(keys.size())), 4, 11);
  std::vector<int> starts(std::size_t{1} << digit);
  std::vector<Entry> spare(keys.size());
  for (int shift = 0; shift < 64 && bits >> shift != 0; shift += digit) {
    sort_by_digit(entries, spare, shift, starts);
    entries.swap(spare);
  }
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = entries[i].index;
  return order;
}

}  // namespace tardy
