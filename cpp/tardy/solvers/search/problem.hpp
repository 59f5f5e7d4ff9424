/// The jobs that a search decides, in the smallest units and the cheaper direction of time.
#pragma once

#include <vector>

#include "tardy/model/tasks.hpp"

namespace tardy::search {

/// For each machine, the tasks that are early, in order.
using Plan = std::vector<std::vector<int>>;

/// What a branch of the search has settled about a task.
enum class Fate : std::uint8_t { open, early, tardy };

struct Problem {
  std::vector<Task> tasks;  ///< Of count 1, by due date and then by release date.
  int machines = 1;
  Time time_unit = 1;
  Weight weight_unit = 1;
  Weight at_stake = 0;  ///< The objective when no task is early.
  bool mirrored = false;

  int size() const noexcept { return static_cast<int>(tasks.size()); }
  Weight objective(Weight early) const noexcept { return at_stake - early * weight_unit; }
  Weight early_weight(const Plan& plan) const noexcept;
};

/// Expands the counts, so check them against the memory limit first.
Problem make_problem(const Instance& instance);

/// The plan's jobs in the instance's own time, each as soon as it can run.
Schedule to_schedule(const Instance& instance, const Problem& problem, const Plan& plan);

}  // namespace tardy::search
