/// SumsetScheduler on any number of machines, for `sumset` and `parallel-sumset`.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

/// The lines that both algorithms' pseudocode has, after the grouping and the subset sums.
enum SumsetSchedulerLine {
  kFirstSetLine = 2,
  kNextSetLine = 4,
  kCutLine,
  kBestLine,
  kTracebackLine,
};

Result sumset_scheduler(const Instance& instance, Context& context);
Cost sumset_scheduler_cost(const Instance& instance);

}  // namespace tardy
