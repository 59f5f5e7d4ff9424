#include "tardy/solvers/tardy_time/bundles.hpp"

#include <algorithm>

#include "tardy/util/text.hpp"

namespace tardy {

std::vector<Task> bundles(const Instance& instance) {
  std::vector<Task> tasks = open_tasks(instance);
  if (total_copies(tasks) == static_cast<Count>(tasks.size())) return tasks;
  std::vector<Task> all;
  for (Task task : tasks) {
    for (Count left = task.count, size = 1; left > 0; left -= size, size *= 2) {
      task.count = std::min(size, left);
      all.push_back(task);
    }
  }
  return all;
}

std::string bundle_name(const Instance& instance, const Task& bundle) {
  const std::string name = job_name(instance, bundle.job);
  return bundle.count == 1 ? name : text("{}×{}", bundle.count, name);
}

Time horizon_of(std::span<const Task> tasks) noexcept {
  Time reach = 0;
  for (const Task& task : tasks) reach = std::min(reach + length_of(task), task.d);
  return reach;
}

}  // namespace tardy
