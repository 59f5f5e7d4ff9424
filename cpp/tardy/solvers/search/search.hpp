/// The search behind `release-search` and `parallel-search`.
///
/// It works in rounds of doubling effort. Each round anneals the best schedule, improves the
/// multipliers, deletes copies, runs the labels and branches, until bound and schedule meet.
/// A method that has stopped paying gets a smaller part of the next round.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy::search {

Result solve(const Instance& instance, Context& context);

/// The time is that of a good answer. A proof may take much longer.
Cost estimate(const Instance& instance);

}  // namespace tardy::search
