#pragma once

#include <span>

#include "tardy/model/schedule.hpp"

namespace tardy {

/// Runs the job rows in the given order, each as soon as a machine, its release date and the
/// forbidden instants allow. The copies of a row are spread over the machines in bulk.
Schedule list_schedule(const Instance& instance, std::span<const int> order);

/// How many runs one row may be split into, so that no schedule has more than a few million.
int most_runs_per_row(const Instance& instance) noexcept;

/// The first instant from `from` on that is not forbidden.
Time first_allowed(const Instance& instance, Time from) noexcept;

}  // namespace tardy
