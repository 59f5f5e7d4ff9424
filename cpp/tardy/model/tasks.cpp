#include "tardy/model/tasks.hpp"

#include <algorithm>
#include <utility>

#include "tardy/util/order.hpp"

namespace tardy {

std::vector<Task> open_tasks(const Instance& instance) {
  const std::vector<int> order = order_by(instance.jobs, [](const Job& job) { return job.d; });
  std::vector<Task> tasks(order.size());
  std::size_t size = 0;
  for (const int index : order) {
    const Job& job = instance.jobs[index];
    if (job.p == 0 || job.w == 0 || job.r + job.p > job.d) continue;
    Task& task = tasks[size++] = {job, index};
    if (job.count == 1) continue;
    const Count per_machine = (job.d - job.r) / job.p;
    if (per_machine <= job.count / instance.machines) task.count = per_machine * instance.machines;
  }
  tasks.resize(size);
  return tasks;
}

std::vector<Task> expanded(std::span<const Task> tasks) {
  std::vector<Task> copies(total_copies(tasks));
  auto next = copies.begin();
  for (Task task : tasks) {
    const Count count = std::exchange(task.count, 1);
    next = std::fill_n(next, count, task);
  }
  return copies;
}

Count total_copies(std::span<const Task> tasks) noexcept {
  Count total = 0;
  for (const Task& task : tasks) total += task.count;
  return total;
}

Time total_time(std::span<const Task> tasks) noexcept {
  Time total = 0;
  for (const Task& task : tasks) total += task.p * task.count;
  return total;
}

Weight total_weight(std::span<const Task> tasks) noexcept {
  Weight total = 0;
  for (const Task& task : tasks) total += task.w * task.count;
  return total;
}

Weight weight_at_stake(const Instance& instance) noexcept {
  Weight total = 0;
  for (const Job& job : instance.jobs) {
    if (job.p > 0 || job.r > job.d) total += job.w * job.count;
  }
  return total;
}

Schedule in_sequence(std::span<const Task> tasks, int machine) {
  Schedule schedule(tasks.size());
  std::size_t size = 0;
  Time now = 0;
  for (const Task& task : tasks) {
    if (task.count == 0) continue;
    now = std::max(now, task.r);
    schedule[size++] = {task.job, machine, now, task.count};
    now += task.p * task.count;
  }
  schedule.resize(size);
  return schedule;
}

}  // namespace tardy
