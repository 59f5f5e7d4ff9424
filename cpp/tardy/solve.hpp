/// The library's front door.
#pragma once

#include "tardy/model/error.hpp"
#include "tardy/run/options.hpp"

namespace tardy {

/// Validates the instance, runs `options.algorithm`, and returns a checked schedule. At the time
/// limit that is the best so far, with a true bound. Throws Error.
Result solve(Instance instance, const Options& options = {});

}  // namespace tardy
