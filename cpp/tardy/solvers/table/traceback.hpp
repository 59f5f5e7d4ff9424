/// The way back from a table's optimum, which stays marked while the schedule is built.
#pragma once

#include "tardy/run/closing_steps.hpp"
#include "tardy/run/context.hpp"

namespace tardy {

/// A step marks at most this many cells of a long traceback.
inline constexpr Index kLongestMarkedPath = 200;

/// As `Context::proved`. Each closing step is passed to `mark_path`, which marks the optimum's
/// cell first, so that the last step shows the answer in the table.
Result proved_along(const Instance& instance, Context& context, Schedule early, Weight objective,
                    const MarkPath& mark_path);

}  // namespace tardy
