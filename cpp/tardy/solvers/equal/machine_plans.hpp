/// Heeger and Molter's machine types for jobs of one length.
#pragma once

#include <span>
#include <vector>

#include "tardy/model/instance.hpp"

namespace tardy {

/// The rising release dates that a machine waits for. From each it starts jobs back to back, while
/// they end by the next.
using Plan = std::vector<Time>;

/// Moves to the next plan over the rising `releases`, starting from the empty one. False after the
/// last. Leaves out plans that could fit a job before their first date, and those with a date that
/// gives no start or continues the rhythm of the one before.
bool next_plan(Plan& plan, std::span<const Time> releases, Time length);

/// How many plans `next_plan` gives, or a number above 10^15 if there are more than that.
double count_plans(std::span<const Time> releases, Time length);

/// How many jobs the plan starts in [from, to), which must have no release date after `from`.
Count starts_between(const Plan& plan, Time length, Time from, Time to) noexcept;

}  // namespace tardy
