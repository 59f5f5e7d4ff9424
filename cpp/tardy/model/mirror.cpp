#include "tardy/model/mirror.hpp"

#include <algorithm>

#include "tardy/model/error.hpp"
#include "tardy/util/order.hpp"

namespace tardy {

Instance mirrored(const Instance& instance) {
  if (instance.objective == Objective::makespan) {
    throw Error(ErrorCode::not_applicable,
                "The mirror swaps release and due dates, and the makespan objective has neither.");
  }
  Time horizon = 0;
  for (const Job& job : instance.jobs) horizon = std::max({horizon, job.d, job.r});
  Instance mirror = instance;
  for (Job& job : mirror.jobs) {
    const Time release = horizon - job.d;
    job.d = horizon - job.r;
    job.r = release;
  }
  return mirror;
}

Schedule mirrored_back(const Instance& instance, const Schedule& schedule) {
  const Instance mirror = mirrored(instance);
  std::vector<Time> free_at(instance.machines);
  Schedule early;
  for (const int index : order_by(schedule, [](const Run& run) { return -run.start; })) {
    Run run = schedule[index];
    const Job& job = instance.jobs[run.job];
    run.count = early_copies(mirror.jobs[run.job], run);
    if (run.count == 0 || job.p == 0) continue;
    run.start = std::max(job.r, free_at[run.machine]);
    free_at[run.machine] = run.start + job.p * run.count;
    early.push_back(run);
  }
  sort_by(early, [](const Run& run) { return run.start; });
  return early;
}

}  // namespace tardy
