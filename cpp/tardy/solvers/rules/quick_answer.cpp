#include "tardy/solvers/rules/quick_answer.hpp"

#include <algorithm>

#include "tardy/model/machine_queue.hpp"
#include "tardy/model/mirror.hpp"
#include "tardy/model/parameters.hpp"
#include "tardy/solvers/rules/dodging.hpp"
#include "tardy/solvers/rules/list_schedule.hpp"
#include "tardy/solvers/rules/relaxation.hpp"

namespace tardy {
namespace {

struct Placement {
  Schedule schedule;
  Weight early_weight = 0;
};

/// Places up to `quota[j]` copies of each task in due-date order, wherever they end on time.
Placement place_early(const Instance& instance, std::span<const Task> tasks,
                      const std::vector<Count>& quota) {
  const int most_runs = most_runs_per_row(instance);
  MachineQueue machines{std::vector<Time>(instance.machines)};
  Placement placement;
  for (std::size_t j = 0; j < tasks.size(); ++j) {
    const Task& task = tasks[j];
    Count left = quota[j];
    for (int runs = 0; left > 0 && runs < most_runs; ++runs) {
      Run run{task.job, machines.first().machine, std::max(task.r, machines.first().free_at), left};
      run.count = early_copies(task, run);
      if (run.count == 0) break;
      machines.occupy_first(run.start + task.p * run.count);
      placement.schedule.push_back(run);
      placement.early_weight += task.w * run.count;
      left -= run.count;
    }
  }
  return placement;
}

QuickAnswer answer_due_dates(const Instance& instance) {
  const std::vector<Task> tasks = open_tasks(instance);
  const Relaxation relaxation = relax(tasks, instance.machines);
  Placement guided = place_early(instance, tasks, rounded(tasks, relaxation));
  std::vector<Count> everything(tasks.size());
  for (std::size_t j = 0; j < tasks.size(); ++j) everything[j] = tasks[j].count;
  Placement greedy = place_early(instance, tasks, everything);
  Placement& better = guided.early_weight >= greedy.early_weight ? guided : greedy;
  return {std::move(better.schedule), weight_at_stake(instance) - relaxation.early_weight};
}

Weight relaxed_bound(const Instance& instance) {
  return weight_at_stake(instance) - relax(open_tasks(instance), instance.machines).early_weight;
}

/// The relaxation ignores release dates, so the mirror, which ignores due dates, may do better.
Weight mirror_bound(const Instance& instance) {
  return has_release_dates(instance) ? relaxed_bound(mirrored(instance)) : 0;
}

Time makespan_bound(const Instance& instance) noexcept {
  if (instance.jobs.empty()) return 0;
  Time end = first_allowed(instance, 0);
  for (const Job& job : instance.jobs) end += job.p * job.count;
  return first_allowed(instance, end);
}

}  // namespace

QuickAnswer quick_answer(const Instance& instance) {
  if (instance.objective == Objective::makespan) {
    return {dodging_schedule(instance), makespan_bound(instance)};
  }
  QuickAnswer answer = answer_due_dates(instance);
  answer.bound = std::max(answer.bound, mirror_bound(instance));
  return answer;
}

Weight quick_bound(const Instance& instance) {
  if (instance.objective == Objective::makespan) return makespan_bound(instance);
  return std::max(relaxed_bound(instance), mirror_bound(instance));
}

}  // namespace tardy
