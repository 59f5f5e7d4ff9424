/// What the parts of a search share: the problem, the best plan, the bound and the effort spent.
#pragma once

#include "tardy/run/context.hpp"
#include "tardy/solvers/search/multipliers.hpp"

namespace tardy::search {

struct State {
  State(const Instance& instance, Context& context);

  bool is_solved() const noexcept { return bound <= early; }

  /// Operations so far. They steer the search, so that its course does not depend on the clock.
  double work() const noexcept { return context.stats().work - work_before; }

  /// Keeps the plan and reports it, if it beats the best. Returns whether it did.
  bool offer(Plan plan);

  /// Records that no plan beats both the best one and this early weight.
  void lower_bound_to(Weight proved) noexcept;

  const Instance& instance;
  Context& context;
  const Problem problem;
  const double work_before;
  double spare_bytes;  ///< What the memory limit leaves for copies, labels and branches.
  RelaxedPass pass;
  Multipliers multipliers;
  Prices prices;
  Plan best;
  Weight early = 0;  ///< The early weight of `best`.
  Weight bound;      ///< No plan has more.
};

/// What a search holds for each task, whatever else it leaves out.
inline constexpr double kBytesPerTask = 600;

}  // namespace tardy::search
