#include "tardy/solvers/rules/list_schedule.hpp"

#include <algorithm>

#include "tardy/model/machine_queue.hpp"

namespace tardy {
namespace {

bool is_forbidden(const Instance& instance, Time instant) noexcept {
  return std::binary_search(instance.forbidden.begin(), instance.forbidden.end(), instant);
}

/// How many of `copies` can run back to back from `start` before one ends on a forbidden instant.
Count copies_until_forbidden(const Instance& instance, Time start, Time p, Count copies) noexcept {
  const std::vector<Time>& forbidden = instance.forbidden;
  auto instant = std::upper_bound(forbidden.begin(), forbidden.end(), start + p);
  for (; instant != forbidden.end() && *instant <= start + p * copies; ++instant) {
    if ((*instant - start) % p == 0) return (*instant - start) / p - 1;
  }
  return copies;
}

Schedule around_forbidden(const Instance& instance, std::span<const int> order) {
  Schedule schedule;
  Time now = 0;
  for (const int index : order) {
    const Time p = instance.jobs[index].p;
    for (Count left = instance.jobs[index].count; left > 0;) {
      while (is_forbidden(instance, now) || is_forbidden(instance, now + p)) ++now;
      const Count copies = copies_until_forbidden(instance, now, p, left);
      schedule.push_back({index, 0, now, copies});
      now += p * copies;
      left -= copies;
    }
  }
  return schedule;
}

}  // namespace

int most_runs_per_row(const Instance& instance) noexcept {
  return std::max<int>(1, 2 * kMaxRows / std::max<int>(1, static_cast<int>(instance.jobs.size())));
}

Time first_allowed(const Instance& instance, Time from) noexcept {
  while (is_forbidden(instance, from)) ++from;
  return from;
}

Schedule list_schedule(const Instance& instance, std::span<const int> order) {
  if (!instance.forbidden.empty()) return around_forbidden(instance, order);
  // Past this many copies, a row goes to the machines in equal shares, not copy by copy.
  const Count most_single_copies = std::min(most_runs_per_row(instance), 1000);
  const Count most_shares = std::min(most_runs_per_row(instance), instance.machines);
  MachineQueue machines{std::vector<Time>(instance.machines)};
  Schedule schedule;
  for (const int index : order) {
    const Job& job = instance.jobs[index];
    if (job.p == 0) {
      schedule.push_back({index, 0, job.r, job.count});
      continue;
    }
    const bool singly = instance.machines > 1 && job.count <= most_single_copies;
    const Count share = singly ? 1 : (job.count + most_shares - 1) / most_shares;
    for (Count left = job.count; left > 0; left -= share) {
      const Run run{index, machines.first().machine, std::max(job.r, machines.first().free_at),
                    std::min(share, left)};
      machines.occupy_first(run.start + job.p * run.count);
      schedule.push_back(run);
    }
  }
  return schedule;
}

}  // namespace tardy
