/// Lagrange multipliers on "each task runs at most once", and the bound that they give.
///
/// With a multiplier u per task and gains w - u, the early weight is at most the sum of all u plus
/// m times the best relaxed pass. Weights are rounded up to fixed point and the rest is integer
/// arithmetic, so every choice of multipliers gives a true bound.
#pragma once

#include <functional>
#include <vector>

#include "tardy/solvers/search/relaxed_pass.hpp"
#include "tardy/solvers/search/time_prices.hpp"

namespace tardy::search {

/// A part of the search space, with all that is known about it.
struct Branch {
  std::vector<Fate> fates;
  std::vector<Value> gains;   ///< w - u. Above w only for a task that has to be early.
  std::vector<Value> priced;  ///< What the prices of time would make the gains.
  std::vector<float> usage;   ///< How often each task runs, averaged over the recent passes.
  Weight bound = 0;           ///< On the early weight.
  int parent = -1;            ///< The branch that it was split from, in the order of visits.
  int task = -1;              ///< The task that it was split on.
  int width = 0;              ///< Of its next run of labels.

  bool is_root() const noexcept { return task < 0; }
};

class Multipliers {
 public:
  Multipliers(const Problem& problem, RelaxedPass& pass);

  /// The fixed-point value of a weight of 1. A power of two.
  double scale() const noexcept { return scale_; }
  Value weight(int task) const noexcept { return weights_[task]; }

  /// A fixed-point bound below this shows that no schedule beats `early`.
  std::int64_t needed_to_beat(Weight early) const noexcept;

  /// Gives each task the price of its time as its gain, which bounds no worse than the prices.
  void start_from(const Prices& prices, Branch& branch);

  /// Moves each gain by as much as the price of its time has moved.
  void reprice(const Prices& prices, Branch& branch) const noexcept;

  /// Runs the pass and lowers the branch's bound. Returns the fixed-point bound of this pass.
  std::int64_t evaluate(const Copies& copies, Branch& branch);

  /// The sum of the multipliers of the tasks that are not tardy.
  std::int64_t total(const Branch& branch) const noexcept;

  /// Up to `passes` steps of a deflected subgradient method, which stop once the bound is down to
  /// `early`. Keeps the best gains. The first step is `step` times Polyak's, and `watch` sees each
  /// pass.
  void descend(const Copies& copies, Branch& branch, Weight early, int passes, double step,
               const std::function<void(std::int64_t)>& watch);

  static constexpr std::int64_t kNoBound = kInfinity;

 private:
  Value most_gain(const Branch& branch, int task) const noexcept;

  const Problem& problem_;
  RelaxedPass& pass_;
  double scale_ = 1;
  std::vector<Value> weights_;
  double priced_rate_ = 0;  ///< The mean of the first gains, for a unit of time.
};

}  // namespace tardy::search
