#include "tardy/milp/solve.hpp"

#include <algorithm>

#include "tardy/milp/search.hpp"
#include "tardy/milp/story/narration.hpp"
#include "tardy/model/parameters.hpp"

namespace tardy::milp {

namespace {

Result conclude(const Formulation& formulation, const Outcome& outcome, Context& context) {
  if (outcome.is_proved()) return context.proved(formulation.schedule(outcome.best), outcome.cost);

  // Only a tree that outgrows the memory limit ends a search early without an exception.
  if (outcome.has_solution()) context.offer(formulation.schedule(outcome.best));
  context.raise_bound(outcome.bound);
  Result result = context.trace() ? context.finish() : context.salvage();
  if (!result.optimal()) result.reason += " The memory limit cut it short.";
  return result;
}

}  // namespace

Result solve(const Formulation& formulation, Context& context) {
  // On a large model GLPK may not come back for a while, and a caller who stops needs an answer.
  constexpr int kLargeModelEntries = 5000;
  if (context.options().on_progress && formulation.model.entry_count() > kLargeModelEntries) {
    context.report_now();
  }
  const Tracer trace = context.trace();
  const bool logged = static_cast<bool>(trace);
  const auto outcome = trace.checkpoint([&] { return search(formulation, context, logged); });
  Scene scene{formulation, *outcome};
  if (trace) narrate(scene, trace);
  const Scope types = trace.show([&] { return scene.types_panel(); });
  return conclude(formulation, *outcome, context);
}

Cost cost_of(const Size& size) noexcept {
  const double node_ms = 0.05 + 1e-3 * (size.variables + size.rows) + 2e-4 * size.entries;
  return {node_ms * (10 + size.nodes), model_bytes(size.variables, size.rows, size.entries)};
}

double most_types(const Instance& instance, std::initializer_list<Field> fields) {
  const auto rows = static_cast<double>(instance.jobs.size());
  double types = 1;
  for (const Field field : fields) {
    if (types < rows) types *= distinct_values(instance, field);
  }
  return std::min(types, rows);
}

double dates_per_window(std::span<const Task> tasks, std::span<const Time> dates) noexcept {
  double total = 0;
  for (const Task& task : tasks) total += place_of(task.d + 1, dates) - place_of(task.r, dates);
  return tasks.empty() ? 0 : total / static_cast<double>(tasks.size());
}

}  // namespace tardy::milp
