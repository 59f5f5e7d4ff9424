#pragma once

#include "tardy/run/options.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy {

/// Marks the cells of a solver's own panels that led to its answer.
using MarkPath = std::function<void(Step&)>;

/// The stage that ends every trace: the schedule grows on a Gantt chart, one run a step, and the
/// last step states the objective.
void narrate_closing_steps(const Instance& instance, const Result& result, Tracer trace,
                           const MarkPath& mark_path = {});

}  // namespace tardy
