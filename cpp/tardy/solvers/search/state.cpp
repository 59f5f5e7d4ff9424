#include "tardy/solvers/search/state.hpp"

#include <utility>

namespace tardy::search {

State::State(const Instance& instance, Context& context)
    : instance(instance),
      context(context),
      problem(make_problem(instance)),
      work_before(context.stats().work),
      spare_bytes(context.memory_limit_bytes() - kBytesPerTask * problem.size()),
      pass(context),
      multipliers(problem, pass),
      best(problem.machines),
      bound(total_weight(problem.tasks)) {}

bool State::offer(Plan plan) {
  const Weight weight = problem.early_weight(plan);
  if (weight <= early) return false;
  early = weight;
  best = std::move(plan);
  context.offer(to_schedule(instance, problem, best));
  context.tick(100 * std::int64_t{problem.size()});
  return true;
}

void State::lower_bound_to(Weight proved) noexcept {
  bound = std::min(bound, std::max(proved, early));
  context.raise_bound(problem.objective(bound));
}

}  // namespace tardy::search
