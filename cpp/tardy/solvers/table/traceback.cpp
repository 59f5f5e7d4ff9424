#include "tardy/solvers/table/traceback.hpp"

#include <utility>

namespace tardy {

Result proved_along(const Instance& instance, Context& context, Schedule early, Weight objective,
                    const MarkPath& mark_path) {
  const Tracer trace = context.trace();
  Result result = [&] {
    const Scope muted = trace.mute();
    return context.proved(std::move(early), objective);
  }();
  if (trace) narrate_closing_steps(instance, result, trace, mark_path);
  return result;
}

}  // namespace tardy
