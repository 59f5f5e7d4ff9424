#pragma once

#include "tardy/trace/replay.hpp"

namespace tardy {

/// The trace of `options.algorithm` on the instance, or of the algorithm that `auto` chooses.
Replay step_through(Instance instance, Options options);

}  // namespace tardy
