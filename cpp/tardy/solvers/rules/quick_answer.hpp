/// A fair schedule and a true bound for any instance, in O(n log n) whatever the counts. A solve
/// that is stopped early falls back on them.
#pragma once

#include "tardy/model/schedule.hpp"

namespace tardy {

struct QuickAnswer {
  Schedule schedule;  ///< May leave out tardy jobs.
  Weight bound = 0;
};

QuickAnswer quick_answer(const Instance& instance);

/// The bound alone.
Weight quick_bound(const Instance& instance);

}  // namespace tardy
