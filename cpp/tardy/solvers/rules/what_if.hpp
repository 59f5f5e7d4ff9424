/// Questions about schedules that a person proposes.
#pragma once

#include <span>

#include "tardy/run/options.hpp"

namespace tardy {

/// The list schedule for this order of the job rows, with a quick bound. Throws invalid-input
/// unless `order` has each row once.
Result evaluate_order(Instance instance, std::span<const std::int64_t> order);

/// The schedule for `instance` that a whole schedule for its mirror stands for.
Result evaluate_mirrored(Instance instance, const Schedule& mirror_schedule);

/// The instance with one job made heavier than all others together, so that an optimal schedule
/// has it early if any schedule does.
Instance favouring(Instance instance, int job);

}  // namespace tardy
