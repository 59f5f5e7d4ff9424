/// The forbidden instants that can matter to an optimal schedule, with neighbours joined.
#pragma once

#include <vector>

#include "tardy/model/instance.hpp"

namespace tardy {

/// Consecutive forbidden instants. A job that runs across one runs across them all.
struct Barrier {
  Time first = 0;
  Time last = 0;

  /// The length of the shortest job that can run across it.
  Time span() const noexcept { return last - first + 2; }
};

struct Barriers {
  explicit Barriers(const Instance& instance);

  int size() const noexcept { return static_cast<int>(list.size()); }
  const Barrier& operator[](int index) const noexcept { return list[index]; }

  /// The first barrier that no job, nor the shortest wait, can cross together with barrier `from`.
  int out_of_reach(int from) const noexcept;

  Time start = 0;       ///< The first allowed instant.
  Time busy_end = 0;    ///< The end of all jobs if the machine never waits.
  Time latest_end = 0;  ///< Any list schedule ends by then: an instant delays it by 2 at most.
  Time longest = 0;     ///< Of the jobs.
  std::vector<Barrier> list;  ///< Between `start` and `latest_end`.
};

}  // namespace tardy
