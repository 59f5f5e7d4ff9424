/// Finds the few jobs on which a better schedule could differ from the linear relaxation.
#pragma once

#include "tardy/solvers/rules/relaxation.hpp"

namespace tardy::bounded {

/// The choices that are left once all other copies are fixed as the relaxation has them.
struct Core {
  /// In due-date order, each to be taken whole or not at all. `job` indexes the tasks, `p` and `w`
  /// cover all `count` copies, and `d` is the time that the fixed copies leave up to here.
  std::vector<Task> items;
  std::vector<double> prices;  ///< By item.
  std::vector<Count> fixed;    ///< By task: the copies that are early in any case.
  Weight fixed_weight = 0;
  /// The most early weight that a schedule outside this core could have, or -1 if none matters.
  Weight outside = -1;
};

class CoreFinder {
 public:
  /// Only schedules with more early weight than `known` matter. The arguments outlive this.
  CoreFinder(std::span<const Task> tasks, const Relaxation& relaxation, Weight known);

  /// Of the tasks that a schedule better than `known` could flip, the `size` cheapest, and some of
  /// the first and last due, where the relaxation is furthest from any schedule. Each may move by
  /// `size` copies at most.
  Core core(Count size, Weight known) const;

  /// What a unit of time is worth at this task's due date.
  double price(int task) const noexcept { return prices_[task]; }
  /// The least that a schedule loses against the relaxation by flipping a copy of this task.
  double flip_cost(int task) const noexcept { return dragged_[task] + own_cost(task); }

 private:
  bool is_all_early(int task) const noexcept;
  double own_cost(int task) const noexcept;
  double gap(Weight known) const noexcept;
  Weight most_weight_losing(double loss) const noexcept;
  void set_prices() noexcept;
  void drag_twins(std::span<const int> by_type) noexcept;
  std::vector<int> members(std::size_t size, double most_cost) const;
  void fix_the_rest(Core& core) const noexcept;
  void order_ties(Core& core, double most_cost) const;

  std::span<const Task> tasks_;
  const Relaxation& relaxation_;
  std::vector<double> prices_;
  /// Of two tasks with equal p and w, the later due is never worse to have early. So flipping one
  /// drags along its twins on one side, and this is what they cost.
  std::vector<double> dragged_;
  std::vector<int> depth_;  ///< How many twins each drags.
  std::vector<int> by_cost_;
  /// Some optimal schedule is within this many copies of the relaxation on every task.
  Count proximity_ = 1;
};

}  // namespace tardy::bounded
