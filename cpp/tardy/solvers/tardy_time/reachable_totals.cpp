#include "tardy/solvers/tardy_time/reachable_totals.hpp"

#include <algorithm>
#include <climits>
#include <numeric>

#include "tardy/convolution/shift_kernel.hpp"

namespace tardy {
namespace {

/// Words that are all ones, which no shift can change. Subset sums fill up from the middle.
struct FullStretch {
  Index begin = 0;
  Index end = 0;

  void update(const BitSet& set, Index reach) noexcept {
    // The zero words around a set stop both walks.
    const auto full = [&](Index word) { return set.words()[word] == ~Word{0}; };
    const Index middle = reach / 2 / kWordBits;
    if (middle >= end && full(middle)) begin = end = middle;
    while (full(begin - 1)) --begin;
    while (full(end)) ++end;
  }
};

}  // namespace

BitLayout::BitLayout(const Instance& instance) : tasks(bundles(instance)) {
  for (const Task& task : tasks) unit = unit == 1 ? 1 : std::gcd(unit, task.p);
  unit = std::max<Time>(unit, 1);
  last = horizon_of(tasks) / unit;
}

double BitLayout::bytes() const noexcept {
  return static_cast<double>(last + 1) * (sizeof(int) + 1.0 / CHAR_BIT) +
         static_cast<double>(tasks.size()) * 2 * sizeof(Task);
}

ReachableTotals::ReachableTotals(BitLayout layout, Monitor& monitor) : layout_(std::move(layout)) {
  monitor.reserve(layout_.bytes());
  first_task_ = blank_labels(layout_.last + 1, monitor);
  first_task_[0] = 0;
  BitSet totals(layout_.last + 1);
  totals.insert(0);

  FullStretch full;
  Index reach = 0;
  int j = 0;
  for (const Task& task : layout_.tasks) {
    const Index shift = length_of(task) / layout_.unit;
    reach = std::min(reach + shift, task.d / layout_.unit);
    ++j;
    grow_by_shift(totals, shift, full.end * kWordBits, reach, j, first_task_.data());
    grow_by_shift(totals, shift, 0, full.begin * kWordBits - 1, j, first_task_.data());
    monitor.set_fraction(j / static_cast<double>(layout_.tasks.size()));
    monitor.tick(reach / kWordBits + 1 - (full.end - full.begin));
    full.update(totals, reach);
  }
  best_column_ = totals.largest();
}

Schedule ReachableTotals::schedule(Index column) const {
  std::vector<Task> early;
  while (column > 0) {
    early.push_back(layout_.tasks[first_task_[column] - 1]);
    column -= length_of(early.back()) / layout_.unit;
  }
  std::reverse(early.begin(), early.end());
  return in_sequence(early);
}

}  // namespace tardy
