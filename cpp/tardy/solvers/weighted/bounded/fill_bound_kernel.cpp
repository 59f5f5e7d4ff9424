#include "tardy/solvers/weighted/bounded/fill_bound.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "tardy/util/order.hpp"

namespace tardy::bounded {
namespace {

double density(const Task& item) noexcept {
  return static_cast<double>(item.w) / static_cast<double>(item.p);
}

/// Positive doubles are ordered as their bits are.
std::int64_t densest_first(const Task& item) noexcept {
  const double value = density(item);
  std::int64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return -bits;
}

}  // namespace

FillBound::FillBound(std::span<const Task> items)
    : densities_(items.size() + 1), tree_(items.size() + 1) {
  const std::vector<int> order = order_by(items, densest_first);
  std::vector<int> ranks(items.size());
  double weight = 0;
  for (int rank = 0; rank < static_cast<int>(order.size()); ++rank) {
    ranks[order[rank]] = rank;
    densities_[rank] = density(items[order[rank]]);
    weight += static_cast<double>(items[order[rank]].w);
  }
  // An item is added once and used up once, and each addition leaves at most one item cut short.
  changes_.reserve(3 * items.size());
  add_items(items, ranks);
  // Each change is made and undone, and touches at most one of the sums behind any one bound.
  margin_ = weight * 0x1p-51 * static_cast<double>(2 * changes_.size() + 64);
}

void FillBound::add_items(std::span<const Task> items, std::span<const int> ranks) noexcept {
  const auto change = [this](int rank, double time) {
    changes_.push_back({rank, time});
    apply(rank, time);
  };
  for (std::size_t i = 0; i < items.size(); ++i) {
    change(ranks[i], static_cast<double>(items[i].p));
    const auto room = static_cast<double>(items[i].d);
    while (load_ > room) {
      Sum before;
      const int last = find(load_, before);
      change(last, std::max(before.time, room) - load_);
    }
  }
}

void FillBound::remove_last_item() noexcept {
  for (bool added = false; !added; changes_.pop_back()) {
    apply(changes_.back().rank, -changes_.back().time);
    added = changes_.back().time > 0;
  }
}

FillBound::Line FillBound::line_at(double room) const noexcept {
  Sum before;
  const int rank = find(room, before);
  return {before.time, before.weight, densities_[rank]};
}

void FillBound::apply(int rank, double time) noexcept {
  const double weight = time * densities_[rank];
  for (std::size_t node = rank + 1; node < tree_.size(); node += node & -node) {
    tree_[node].time += time;
    tree_[node].weight += weight;
  }
  load_ += time;
}

int FillBound::find(double room, Sum& before) const noexcept {
  std::size_t rank = 0;
  for (std::size_t step = std::bit_floor(tree_.size()); step > 0; step /= 2) {
    if (rank + step >= tree_.size() || before.time + tree_[rank + step].time >= room) continue;
    rank += step;
    before.time += tree_[rank].time;
    before.weight += tree_[rank].weight;
  }
  return static_cast<int>(rank);
}

}  // namespace tardy::bounded
