#include "tardy/solvers/weighted/bounded/front.hpp"

#include <algorithm>

namespace tardy::bounded {
namespace {

using Entry = Front::Entry;

/// After a load t, the items from here on add at most `gain - price * t`.
struct Outlook {
  double gain = 0;
  double price = 0;
};

std::vector<Outlook> outlooks(const Core& core) {
  std::vector<Outlook> ahead(core.items.size() + 1);
  for (std::size_t i = core.items.size(); i-- > 0;) {
    const Task& item = core.items[i];
    const double price = std::max(core.prices[i], ahead[i + 1].price);
    const double surplus = static_cast<double>(item.w) - price * static_cast<double>(item.p);
    const double rent = (price - ahead[i + 1].price) * static_cast<double>(item.d);
    ahead[i] = {ahead[i + 1].gain + std::max(0.0, surplus) + rent, price};
  }
  return ahead;
}

/// Writes the entries that follow from deciding `item`, and returns their end.
Entry* extend(std::span<const Entry> list, const Task& item, double price, double least,
              Entry* out) noexcept {
  auto skip = list.begin();
  auto take = list.begin();
  const auto take_end = std::partition_point(
      list.begin(), list.end(), [&](const Entry& entry) { return entry.load + item.p <= item.d; });
  Entry* const first = out;
  Weight heaviest = -1;
  while (skip != list.end() || take != take_end) {
    Entry entry{};
    if (take == take_end || (skip != list.end() && skip->load <= take->load + item.p)) {
      entry = *skip++;
    } else {
      entry = {take->load + item.p, take->weight + item.w};
      ++take;
    }
    if (entry.weight <= heaviest) continue;
    heaviest = entry.weight;
    if (static_cast<double>(entry.weight) - price * static_cast<double>(entry.load) < least)
      continue;
    if (out != first && out[-1].load == entry.load) --out;
    *out++ = entry;
  }
  return out;
}

const Entry* last_within(std::span<const Entry> list, Time room) noexcept {
  const auto past = std::partition_point(list.begin(), list.end(),
                                         [room](const Entry& entry) { return entry.load <= room; });
  return past == list.begin() ? nullptr : &past[-1];
}

}  // namespace

Front::Front(const Core& core, Weight target, std::size_t most_entries)
    : items_(core.items), lists_{{Entry{0, 0}}} {
  const std::vector<Outlook> ahead = outlooks(core);
  // No term of a bound that matters is above this total, and each item rounds a few times.
  double total = ahead[0].gain;
  for (const Task& item : items_) total += static_cast<double>(item.w);
  const double margin = total * 0x1p-50 * static_cast<double>(items_.size() + 8);

  std::vector<Entry> buffer;
  for (std::size_t i = 0; i < items_.size() / 3 && entries_ < most_entries; ++i) {
    if (buffer.size() < 2 * lists_[i].size()) buffer.resize(2 * lists_[i].size());
    const double least = static_cast<double>(target) - ahead[i + 1].gain - margin;
    Entry* const end = extend(lists_[i], items_[i], ahead[i + 1].price, least, buffer.data());
    entries_ += lists_.emplace_back(buffer.data(), end).size() + 4;
  }
}

std::vector<Task> Front::envelope() const {
  std::vector<Task> edges;
  Entry corner{0, 0};
  for (const Entry& entry : lists_.back()) {
    if (entry.load == 0) continue;
    Task edge{{entry.load - corner.load, lists_.back().back().load, entry.weight - corner.weight}};
    for (; !edges.empty() && !is_less_dense(edge, edges.back()); edges.pop_back()) {
      edge.p += edges.back().p;
      edge.w += edges.back().w;
    }
    edges.push_back(edge);
    corner = entry;
  }
  return edges;
}

const Entry* Front::best_within(Time room) const noexcept {
  return last_within(lists_.back(), room);
}

void Front::add_taken(Entry entry, std::vector<int>& taken) const {
  for (int item = size() - 1; item >= 0; --item) {
    const Entry* same = last_within(lists_[item], entry.load);
    if (same != nullptr && same->load == entry.load && same->weight == entry.weight) continue;
    taken.push_back(item);
    entry = {entry.load - items_[item].p, entry.weight - items_[item].w};
  }
}

}  // namespace tardy::bounded
