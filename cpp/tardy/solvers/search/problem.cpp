#include "tardy/solvers/search/problem.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "tardy/util/order.hpp"

namespace tardy::search {
namespace {

/// Copies start between release dates, so they cost less where those lie close together. Small
/// instances are cheap either way, and easier to follow as they were given.
bool is_cheaper_mirrored(const std::vector<Task>& tasks) noexcept {
  if (tasks.size() < 16) return false;
  const auto spread = [&](Time Job::*date) {
    double mean = 0;
    for (const Task& task : tasks) mean += static_cast<double>(task.*date);
    mean /= static_cast<double>(tasks.size());
    double total = 0;
    for (const Task& task : tasks) total += std::abs(static_cast<double>(task.*date) - mean);
    return total;
  };
  return spread(&Job::d) < 0.8 * spread(&Job::r);
}

}  // namespace

Weight Problem::early_weight(const Plan& plan) const noexcept {
  Weight total = 0;
  for (const std::vector<int>& sequence : plan) {
    for (const int task : sequence) total += tasks[task].w;
  }
  return total;
}

Problem make_problem(const Instance& instance) {
  Problem problem{.tasks = expanded(open_tasks(instance)), .at_stake = weight_at_stake(instance)};
  std::vector<Task>& tasks = problem.tasks;
  if (tasks.empty()) return problem;
  problem.machines = std::min(instance.machines, problem.size());
  problem.mirrored = is_cheaper_mirrored(tasks);
  const Time horizon = tasks.back().d;
  problem.time_unit = problem.weight_unit = 0;
  for (Task& task : tasks) {
    if (problem.mirrored) task.r = horizon - std::exchange(task.d, horizon - task.r);
    problem.time_unit = std::gcd(problem.time_unit, std::gcd(task.p, task.r));
    problem.weight_unit = std::gcd(problem.weight_unit, task.w);
  }
  for (Task& task : tasks) {
    task.p /= problem.time_unit;
    task.r /= problem.time_unit;
    task.d /= problem.time_unit;
    task.w /= problem.weight_unit;
  }
  sort_by(tasks, [](const Task& task) { return task.r; });
  sort_by(tasks, [](const Task& task) { return task.d; });
  return problem;
}

Schedule to_schedule(const Instance& instance, const Problem& problem, const Plan& plan) {
  Schedule schedule;
  for (int machine = 0; machine < static_cast<int>(plan.size()); ++machine) {
    const std::vector<int>& sequence = plan[machine];
    Time now = 0;
    for (std::size_t k = 0; k < sequence.size(); ++k) {
      const int job = problem.tasks[sequence[problem.mirrored ? sequence.size() - 1 - k : k]].job;
      now = std::max(now, instance.jobs[job].r);
      schedule.push_back({job, machine, now});
      now += instance.jobs[job].p;
    }
  }
  return schedule;
}

}  // namespace tardy::search
