#pragma once

#include "convert.hpp"
#include "tardy/trace/replay.hpp"

namespace tardy::bindings {

/// Keeps the replay until JavaScript closes it, and returns its handle, length and stages.
val open_trace(Replay replay);

}  // namespace tardy::bindings
