/// The jobs that a due-date solver has to decide, apart from those that are settled in advance.
#pragma once

#include <span>
#include <vector>

#include "tardy/model/schedule.hpp"

namespace tardy {

/// Copies of one job that may be early or tardy.
struct Task : Job {
  int job = 0;  ///< Index in the instance.
};

/// The jobs with p > 0, w > 0 and r + p <= d, by due date with ties in input order. Each count is
/// cut to the copies that fit between r and d on all machines.
std::vector<Task> open_tasks(const Instance& instance);

/// One task of count 1 for each copy. Check `total_copies` against the memory limit first.
std::vector<Task> expanded(std::span<const Task> tasks);

Count total_copies(std::span<const Task> tasks) noexcept;
Time total_time(std::span<const Task> tasks) noexcept;
Weight total_weight(std::span<const Task> tasks) noexcept;

/// The objective when no open task is early. Any other is this, less the early tasks' weight.
Weight weight_at_stake(const Instance& instance) noexcept;

/// Runs the tasks in the given order on one machine, each as soon as it can. Skips counts of 0.
Schedule in_sequence(std::span<const Task> tasks, int machine = 0);

}  // namespace tardy
