#include "tardy/model/schedule.hpp"

#include <algorithm>

#include "tardy/model/error.hpp"
#include "tardy/model/machine_queue.hpp"
#include "tardy/util/order.hpp"
#include "tardy/util/text.hpp"

namespace tardy {
namespace {

[[noreturn]] void reject(const Instance& instance, int job, const char* fault) {
  throw Error(ErrorCode::internal, text("A solver made a wrong schedule: job {} {}. Please report "
                                        "this with the instance.",
                                        job_name(instance, job), fault));
}

bool comes_before(const Run& a, const Run& b) noexcept {
  return a.machine != b.machine ? a.machine < b.machine : a.start < b.start;
}

bool is_in_order(const Schedule& schedule) noexcept {
  return std::is_sorted(schedule.begin(), schedule.end(), comes_before);
}

void put_in_order(Schedule& schedule) {
  if (is_in_order(schedule)) return;
  sort_by(schedule, [](const Run& run) { return run.start; });
  sort_by(schedule, [](const Run& run) { return run.machine; });
}

Time end_of(const Instance& instance, const Run& run) noexcept {
  return run.start + instance.jobs[run.job].p * run.count;
}

void join_adjacent(const Instance& instance, Schedule& schedule) noexcept {
  std::size_t kept = 0;
  for (const Run& run : schedule) {
    Run* last = kept > 0 ? &schedule[kept - 1] : nullptr;
    if (last != nullptr && last->job == run.job && last->machine == run.machine &&
        end_of(instance, *last) == run.start) {
      last->count += run.count;
    } else if (run.count > 0) {
      schedule[kept++] = run;
    }
  }
  schedule.erase(schedule.begin() + static_cast<std::ptrdiff_t>(kept), schedule.end());
}

/// The copies of each job that the schedule leaves out. Rejects runs that make no sense alone.
std::vector<Count> missing_copies(const Instance& instance, const Schedule& schedule) {
  std::vector<Count> missing(instance.jobs.size());
  for (std::size_t j = 0; j < missing.size(); ++j) missing[j] = instance.jobs[j].count;
  for (const Run& run : schedule) {
    if (run.job < 0 || run.job >= static_cast<int>(missing.size())) {
      throw Error(ErrorCode::internal, text("A schedule has the unknown job {}.", run.job));
    }
    if (run.count < 0 || run.count > missing[run.job]) reject(instance, run.job, "runs too often");
    if (run.machine < 0 || run.machine >= instance.machines) {
      reject(instance, run.job, "is on no machine");
    }
    if (run.start < instance.jobs[run.job].r || run.start > 2 * kMaxTotal) {
      reject(instance, run.job, "starts outside its time");
    }
    missing[run.job] -= run.count;
  }
  return missing;
}

bool hits_forbidden(const Instance& instance, const Run& run) noexcept {
  const std::vector<Time>& forbidden = instance.forbidden;
  const Time end = end_of(instance, run);
  auto instant = std::lower_bound(forbidden.begin(), forbidden.end(), run.start);
  for (; instant != forbidden.end() && *instant <= end; ++instant) {
    if ((*instant - run.start) % instance.jobs[run.job].p == 0) return true;
  }
  return false;
}

Weight objective_in_order(const Instance& instance, const Schedule& schedule) {
  Weight tardy = 0;
  Time free_at = 0;
  int machine = 0;
  for (const Run& run : schedule) {
    const Job& job = instance.jobs[run.job];
    tardy += job.w * (run.count - early_copies(job, run));
    if (job.p == 0) continue;
    if (run.machine == machine && run.start < free_at)
      reject(instance, run.job, "overlaps another");
    if (hits_forbidden(instance, run)) reject(instance, run.job, "meets a forbidden instant");
    machine = run.machine;
    free_at = end_of(instance, run);
  }
  return instance.objective == Objective::makespan ? free_at : tardy;
}

}  // namespace

Count early_copies(const Job& job, const Run& run) noexcept {
  if (run.start + job.p * run.count <= job.d) return run.count;
  return run.start + job.p > job.d ? 0 : (job.d - run.start) / job.p;
}

Schedule completed(const Instance& instance, Schedule partial) {
  const std::vector<Count> missing = missing_copies(instance, partial);
  std::vector<Time> free_at(instance.machines);
  for (const Run& run : partial) {
    if (instance.jobs[run.job].p == 0) continue;
    free_at[run.machine] = std::max(free_at[run.machine], end_of(instance, run));
  }
  MachineQueue machines(free_at);
  std::size_t size = partial.size();
  partial.resize(size + missing.size() - std::count(missing.begin(), missing.end(), 0));
  for (int j = 0; j < static_cast<int>(missing.size()); ++j) {
    const Job& job = instance.jobs[j];
    if (missing[j] == 0) continue;
    Run& run = partial[size++];
    run = {j, 0, job.r, missing[j]};
    if (job.p == 0) continue;
    run.machine = machines.first().machine;
    run.start = std::max(job.r, machines.first().free_at);
    machines.occupy_first(end_of(instance, run));
  }
  put_in_order(partial);
  join_adjacent(instance, partial);
  return partial;
}

Weight checked_objective(const Instance& instance, const Schedule& schedule) {
  const std::vector<Count> missing = missing_copies(instance, schedule);
  for (int j = 0; j < static_cast<int>(missing.size()); ++j) {
    if (missing[j] != 0) reject(instance, j, "is missing");
  }
  if (is_in_order(schedule)) return objective_in_order(instance, schedule);
  Schedule sorted = schedule;
  put_in_order(sorted);
  return objective_in_order(instance, sorted);
}

}  // namespace tardy
