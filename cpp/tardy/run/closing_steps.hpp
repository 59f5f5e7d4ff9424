#pragma once

#include "tardy/run/options.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy {

/// The stage that ends every trace: the schedule grows on a Gantt chart, one run a step, and the
/// last step states the objective.
void narrate_closing_steps(const Instance& instance, const Result& result, Tracer trace);

}  // namespace tardy
