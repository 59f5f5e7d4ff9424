/// Sequences of tasks on the machines, in which a task may overrun its due date.
///
/// An overrun is counted and then forgiven: the machine goes on from the due date. With the
/// earliest end of each prefix and the latest start of each suffix at hand, the overrun that a
/// change adds follows from the changed stretch alone.
#pragma once

#include <algorithm>
#include <cstring>
#include <span>
#include <vector>

#include "tardy/solvers/search/problem.hpp"

namespace tardy::search {

struct Window {
  Time p = 0;
  Time r = 0;
  Time d = 0;
};

/// A walk along a sequence.
struct Clock {
  Time now = 0;
  Time overrun = 0;

  void run(const Window& task) noexcept {
    const Time end = std::max(now, task.r) + task.p;
    now = std::min(end, task.d);
    overrun += end - now;
  }
};

/// One machine.
class Lane {
 public:
  /// Ending after `until` is an overrun too.
  Lane(const Window* windows, Time from, Time until) : windows_(windows), slots_{{from, until}} {}

  int size() const noexcept { return size_; }
  int task(int position) const noexcept { return slots_[position].task; }

  /// When the machine is done with the tasks before this position.
  Time free_at(int position) const noexcept { return slots_[position].free_at; }

  /// The last position at which the machine is free by `time`.
  int position_at(Time time) const noexcept;

  /// How much overrun it adds to put `tasks` in the place of the positions from `from` up to `to`.
  Time added_overrun(int from, int to, std::span<const int> tasks) const noexcept;

  /// Makes that change, for which there must be room. Returns the slots touched.
  int replace(int from, int to, std::span<const int> tasks) noexcept;

  int room() const noexcept { return static_cast<int>(slots_.size()) - 1 - size_; }
  void make_room(int tasks) { slots_.resize(size_ + 1 + std::max(tasks, room())); }

 private:
  struct Slot {
    Time free_at = 0;
    Time latest = kMaxTotal;  ///< The latest start from here that adds no overrun.
    int task = -1;
  };

  const Window* windows_;
  std::vector<Slot> slots_;  ///< One more than the tasks.
  int size_ = 0;
};

inline int Lane::position_at(Time time) const noexcept {
  int position = 0;
  for (int left = size_ + 1; left > 1; left -= left / 2) {
    position += slots_[position + left / 2].free_at <= time ? left / 2 : 0;
  }
  return position;
}

inline Time Lane::added_overrun(int from, int to, std::span<const int> tasks) const noexcept {
  Clock before{free_at(from)};
  Clock after = before;
  for (int position = from; position < to; ++position) before.run(windows_[task(position)]);
  for (const int added : tasks) after.run(windows_[added]);
  const Time latest = slots_[to].latest;
  return after.overrun + std::max(after.now, latest) - before.overrun -
         std::max(before.now, latest);
}

inline int Lane::replace(int from, int to, std::span<const int> tasks) noexcept {
  const int end = from + static_cast<int>(tasks.size());
  Clock clock{free_at(from)};
  int touched = 0;
  if (end != to) {
    std::memmove(&slots_[end], &slots_[to], (size_ + 1 - to) * sizeof(Slot));
    touched = (size_ - to) / 4;
    size_ += end - to;
  }
  for (int position = from; position < end; ++position)
    slots_[position].task = tasks[position - from];
  int last = from;
  for (; last < end || slots_[last].free_at != clock.now; clock.run(windows_[task(last++)])) {
    slots_[last].free_at = clock.now;
    if (last == size_) break;
  }
  int first = end - 1;
  for (Time latest = slots_[end].latest; first >= 0; --first) {
    const Window& window = windows_[task(first)];
    latest = std::max(window.r, std::min(latest, window.d) - window.p);
    if (first < from && slots_[first].latest == latest) break;
    slots_[first].latest = latest;
  }
  return touched + (last - from) + (end - first);
}

}  // namespace tardy::search
