/// Finds a model's optimum, and proves it.
///
/// GLPK's own branch and bound runs where the numbers are small enough to take its word. Elsewhere,
/// and wherever it fails or stalls, an exact branch and bound runs on GLPK's simplex. Both accept a
/// solution only after checking it against the model in integers.
#pragma once

#include "tardy/milp/formulation.hpp"
#include "tardy/milp/search_log.hpp"
#include "tardy/run/context.hpp"

namespace tardy::milp {

/// The range in which GLPK's word is taken. Fixed variables do not count towards the objective.
inline constexpr std::int64_t kTrustedCoefficient = 1'000;
inline constexpr std::int64_t kTrustedValue = 100'000;  ///< For bounds and right-hand sides.
inline constexpr std::int64_t kTrustedObjective = 1'000'000;

bool is_in_trusted_range(const Model& model) noexcept;

struct Outcome {
  SearchLog log;
  Point best;
  Relaxed source;  ///< The point of the relaxation that `best` was made from.
  Weight cost = kInfinity;
  Weight bound = 0;

  bool has_solution() const noexcept { return cost < kInfinity; }
  bool is_proved() const noexcept { return bound >= cost; }
};

/// What the two searches share. It passes each better solution and bound on to the context.
class Search {
 public:
  Search(const Formulation& formulation, Context& context, bool logged);

  const Model& model() const noexcept { return formulation_.model; }
  Context& context() const noexcept { return context_; }

  /// Rounds the integer variables in a few ways and completes each. True if one is the best yet.
  bool try_rounding(const Relaxed& point, int node);

  /// Takes the point as it is, if the model admits it and it is the best yet.
  bool try_point(const Point& point, const Relaxed& source, int node);

  /// Records that no solution is better than both `bound` and the best so far.
  void raise_bound(Weight bound) noexcept;

  Outcome outcome;

 private:
  const Formulation& formulation_;
  Context& context_;
};

/// A fraction of at most this size counts as rounding error.
inline constexpr double kIntegralTolerance = 1e-6;

/// How much a variable with this fraction deserves to be branched on: leading variables first,
/// then other integers, then the rest, and within each the most fractional.
double branching_score(const Variable& variable, double fraction) noexcept;

/// Throws Interrupted at the time limit, and too-large if the model does not fit in memory.
Outcome search(const Formulation& formulation, Context& context, bool logged);

}  // namespace tardy::milp
