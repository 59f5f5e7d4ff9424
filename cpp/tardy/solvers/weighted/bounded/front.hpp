/// Decides the first items of a core from the front, for the pass that comes from the back.
///
/// Where due dates start near 0, few jobs compete for the first of them, and the relaxation is far
/// from any schedule there. Solving that stretch exactly takes its error out of every later bound.
#pragma once

#include "tardy/solvers/weighted/bounded/core.hpp"

namespace tardy::bounded {

class Front {
 public:
  struct Entry {
    Time load;
    Weight weight;
  };

  /// Keeps only what could be part of a weight of `target` or more. Decides up to a third of the
  /// items, and stops once its lists hold `most_entries` in all. `core` outlives this.
  Front(const Core& core, Weight target, std::size_t most_entries);

  /// How many items it decided.
  int size() const noexcept { return static_cast<int>(lists_.size()) - 1; }
  /// The undominated ways to decide the first `items`, by rising load and weight.
  std::span<const Entry> list(int items) const noexcept { return lists_[items]; }
  std::size_t entries() const noexcept { return entries_; }

  /// Items whose relaxation, for any room, is worth at least the best entry within it.
  std::vector<Task> envelope() const;
  /// The heaviest entry of the last list that fits, if any does.
  const Entry* best_within(Time room) const noexcept;
  /// Adds the items behind an entry of the last list.
  void add_taken(Entry entry, std::vector<int>& taken) const;

 private:
  std::span<const Task> items_;
  std::vector<std::vector<Entry>> lists_;
  std::size_t entries_ = 0;
};

}  // namespace tardy::bounded
