/// One sort for the whole library, which keeps the WebAssembly small and a million jobs quick.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace tardy {

/// The indices of `keys` by rising key, with ties in index order. A radix sort.
std::vector<int> order_by(std::span<const std::int64_t> keys);

/// The indices of `items` by rising `key(item)`, with ties in index order.
template <class Items, class Key>
std::vector<int> order_by(const Items& items, const Key& key) {
  std::vector<std::int64_t> keys(items.size());
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = key(items[i]);
  return order_by(keys);
}

/// Sorts by rising `key(item)`, and keeps the order of ties.
template <class Item, class Key>
void sort_by(std::vector<Item>& items, const Key& key) {
  const std::vector<int> order = order_by(items, key);
  std::vector<Item> sorted(items.size());
  for (std::size_t i = 0; i < order.size(); ++i) sorted[i] = std::move(items[order[i]]);
  items = std::move(sorted);
}

}  // namespace tardy
