#include "tardy/milp/search.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "tardy/milp/exact/exact_search.hpp"
#include "tardy/milp/glpk/glpk_search.hpp"

namespace tardy::milp {
namespace {

bool is_integral(const Model& model, const Relaxed& point) noexcept {
  for (int index = 0; index < model.width(); ++index) {
    if (model.variables()[index].is_integer() &&
        std::abs(point.fraction[index]) > kIntegralTolerance) {
      return false;
    }
  }
  return true;
}

/// Rounds down for a direction of -1, to the nearest for 0 and up for 1.
Point rounded(const Model& model, const Relaxed& point, int direction) {
  Point whole = point.whole;
  for (int index = 0; index < model.width(); ++index) {
    const Variable& variable = model.variables()[index];
    if (point.fraction[index] * direction > kIntegralTolerance) whole[index] += direction;
    whole[index] = std::clamp(whole[index], variable.lower, variable.upper);
  }
  return whole;
}

}  // namespace

bool is_in_trusted_range(const Model& model) noexcept {
  Wide objective = 0;
  for (const Variable& variable : model.variables()) {
    if (std::max(-variable.lower, variable.upper) > kTrustedValue) return false;
    if (variable.is_fixed()) continue;
    if (variable.cost > kTrustedCoefficient) return false;
    objective += variable.cost * variable.upper;
  }
  for (const Row& row : model.rows()) {
    if (std::abs(row.limit) > kTrustedValue) return false;
    for (const Entry& entry : row.entries) {
      if (std::abs(entry.coefficient) > kTrustedCoefficient) return false;
    }
  }
  return objective <= kTrustedObjective;
}

Search::Search(const Formulation& formulation, Context& context, bool logged)
    : outcome{SearchLog(logged)}, formulation_(formulation), context_(context) {}

bool Search::try_rounding(const Relaxed& point, int node) {
  const bool integral = is_integral(model(), point);
  Point best;
  for (const int direction : {0, -1, 1}) {
    Point candidate = rounded(model(), point, direction);
    if (formulation_.complete(candidate) &&
        model().cost(candidate) < (best.empty() ? outcome.cost : model().cost(best)) &&
        model().admits(candidate)) {
      best = std::move(candidate);
    }
    if (integral) break;
  }
  return !best.empty() && try_point(best, point, node);
}

bool Search::try_point(const Point& point, const Relaxed& source, int node) {
  if (model().cost(point) >= outcome.cost || !model().admits(point)) return false;
  outcome.best = point;
  outcome.source = source;
  outcome.cost = static_cast<Weight>(model().cost(point));
  outcome.log.add_improvement(
      node, is_integral(model(), source) ? Event::Type::integral : Event::Type::rounded, point,
      outcome.cost);
  context_.offer(formulation_.schedule(point));
  return true;
}

void Search::raise_bound(Weight bound) noexcept {
  outcome.bound = std::max(outcome.bound, std::min(bound, outcome.cost));
  context_.raise_bound(outcome.bound);
}

double branching_score(const Variable& variable, double fraction) noexcept {
  const double size = std::abs(fraction);
  const int rank = static_cast<int>(variable.kind);
  return size > kIntegralTolerance ? 3 + rank + size : (size > 0 ? rank + size : 0);
}

Outcome search(const Formulation& formulation, Context& context, bool logged) {
  const Model& model = formulation.model;
  Search state(formulation, context, logged);
  if (model.rows().empty()) {
    // GLPK has nothing to do: no cost is negative, so the lower bounds are best.
    Outcome& outcome = state.outcome;
    outcome.best = model.lower_bounds();
    outcome.source = {outcome.best, std::vector<double>(model.width())};
    outcome.cost = outcome.bound = static_cast<Weight>(model.cost(outcome.best));
  } else if (!is_in_trusted_range(model) || !glpk_search(state)) {
    exact_search(state);
  }
  return std::move(state.outcome);
}

}  // namespace tardy::milp
