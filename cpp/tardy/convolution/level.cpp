#include "tardy/convolution/level.hpp"

#include "tardy/util/order.hpp"

namespace tardy {

std::pair<int, int> Side::between(std::int64_t low, std::int64_t high) const noexcept {
  const auto first = std::lower_bound(sorted.begin(), sorted.end(), low);
  const auto end = std::lower_bound(first, sorted.end(), high + 1);
  return {static_cast<int>(first - sorted.begin()), static_cast<int>(end - sorted.begin())};
}

Level::Level(EntrySpan a, EntrySpan b) : inputs{a, b} {
  sides[1].right = true;
  for (Side& side : sides) {
    side.order = order_by(inputs[side.right]);
    side.entries.resize(side.order.size());
    side.sorted.resize(side.order.size());
  }
}

void Level::scale(int to) {
  number = to;
  for (Side& side : sides) {
    for (std::size_t place = 0; place < side.order.size(); ++place) {
      const int index = side.order[place];
      const std::int64_t entry = inputs[side.right][index];
      side.sorted[place] = side.entries[index] = entry <= -kInfinity ? entry : entry >> number;
    }
  }
}

std::pair<int, int> Level::candidates(const Side& side, Index k) const noexcept {
  if (approximation[k] <= -kInfinity) return {0, 0};
  return side.between(least(side, k), least(side, k) + kSlack);
}

}  // namespace tardy
