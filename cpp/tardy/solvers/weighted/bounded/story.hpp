/// The steps and panels of `bounded-dp`.
#pragma once

#include "tardy/solvers/weighted/bounded/core.hpp"
#include "tardy/solvers/weighted/bounded/pareto_pass.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy::bounded {

inline constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date; divide all times by their gcd",
    "relax: add each job, and on overload shed the lowest w/p",
    "round the relaxation to a first schedule",
    "price time, and so find each job's cost to flip",
    "while the bound is above the best schedule:",
    "  core = more of the cheapest jobs to flip; fix the others",
    "  list the (load, weight) pairs of the first core jobs",
    "  for each other core job, the last due first:",
    "    from each state (room, weight): leave it late, or take it",
    "    drop states that are dominated or cannot beat the best",
    "  join the two lists; update the best and the bound",
};

class Story {
 public:
  Story(const Instance& instance, std::span<const Task> tasks, const Relaxation& relaxation,
        Tracer trace)
      : instance_(instance), tasks_(tasks), relaxation_(relaxation), trace_(trace) {}

  Panel jobs_panel() const;
  Panel core_panel(const Core& core) const;
  Panel front_panel(const Front& front) const;
  /// The list before the latest item, and the list after it.
  Panel states_panel(const ParetoPass& pass, bool before) const;

  void tell_relaxation(Time unit, Weight first_weight, Weight bound);
  void tell_prices(const CoreFinder& finder);
  void tell_core(const Core& core, Weight best) const;
  void tell_front(const Core& core, const Front& front);
  void tell_item(const Core& core, const ParetoPass& pass, Weight best);
  void tell_round(bool improved, Weight best, Weight bound) const;

 private:
  std::string name(int task, Count copies = 1) const;
  void describe_state(const Task& item, const ParetoPass& pass, Index index, Step& step) const;

  const Instance& instance_;
  std::span<const Task> tasks_;
  const Relaxation& relaxation_;
  Tracer trace_;
  const CoreFinder* finder_ = nullptr;
  Index relaxed_ = 0;    ///< The rows of the jobs panel whose share is on show,
  Index priced_ = 0;     ///< and those whose price is.
  int front_shown_ = 0;  ///< The items behind the front's list on show.
  Index states_shown_ = kInfinity;
  Index first_state_step_ = 0;
};

}  // namespace tardy::bounded
