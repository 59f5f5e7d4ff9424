#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "tardy/model/instance.hpp"

namespace tardy {

/// The machines, by the time at which they fall free, and then by number.
class MachineQueue {
 public:
  struct Entry {
    Time free_at = 0;
    int machine = 0;
  };

  explicit MachineQueue(std::span<const Time> free_at) : heap_(free_at.size()) {
    for (int machine = 0; machine < size(); ++machine) heap_[machine] = {free_at[machine], machine};
    std::make_heap(heap_.begin(), heap_.end(), later);
  }

  int size() const noexcept { return static_cast<int>(heap_.size()); }
  const Entry& first() const noexcept { return heap_.front(); }

  void occupy_first(Time until) noexcept {
    std::pop_heap(heap_.begin(), heap_.end(), later);
    heap_.back().free_at = until;
    std::push_heap(heap_.begin(), heap_.end(), later);
  }

 private:
  static bool later(const Entry& a, const Entry& b) noexcept {
    return a.free_at != b.free_at ? a.free_at > b.free_at : a.machine > b.machine;
  }

  std::vector<Entry> heap_;
};

}  // namespace tardy
