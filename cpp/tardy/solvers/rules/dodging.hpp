/// A greedy schedule around forbidden instants.
///
/// It runs the length with the most copies left among those that end on an allowed instant, which
/// keeps the most choice for the instants to come. It waits only when none of them fits.
#pragma once

#include "tardy/model/schedule.hpp"

namespace tardy {

Schedule dodging_schedule(const Instance& instance);

}  // namespace tardy
