/// A stopped solver's frame, in the shapes of web/sdk/engine/trace-types.ts.
#pragma once

#include "convert.hpp"
#include "tardy/trace/observer.hpp"

namespace tardy::bindings {

val step_of(const Frame& frame);
/// The cells come as one Float64Array, row by row, with NaN where unwritten.
val view_of(const Panel& panel, const val& window);
val origin_of(const Panel& panel, Index row, Index column);

}  // namespace tardy::bindings
