#include "support/random_instances.hpp"

#include <algorithm>

#include "tardy/solvers/algorithm.hpp"

namespace tardy::testing {
namespace {

/// Rows whose counts add up to at most `size.copies`.
std::vector<Job> random_rows(Random& random, const Size& size) {
  std::vector<Job> jobs;
  const bool counts = random.one_in(3);
  Count left = random.one_in(4) ? random.between(0, size.copies)
                                : random.between((size.copies + 1) / 2, size.copies);
  while (left > 0) {
    Job job{random.between(1, size.max_p), 0, random.between(1, size.max_w)};
    if (counts) job.count = random.between(1, std::min<Count>(left, 3));
    left -= job.count;
    jobs.push_back(job);
  }
  return jobs;
}

Time length_of(const Instance& instance) {
  Time length = 0;
  for (const Job& job : instance.jobs) length += job.p * job.count;
  return length;
}

Instance makespan_instance(Random& random, unsigned needs, const Size& size) {
  Instance instance{Objective::makespan, 1, random_rows(random, size)};
  const Time length = length_of(instance);
  for (Count k = random.between(0, 5); k > 0; --k) {
    instance.forbidden.push_back(random.between(0, length + 2));
  }
  while (!obstacle(needs, prepared(instance)).empty()) instance.forbidden.pop_back();
  return instance;
}

void add_dates(Random& random, Instance& instance, bool releases, const Size& size) {
  const Time horizon =
      std::max(size.max_p, length_of(instance) * random.between(3, 9) / 10 / instance.machines);
  const bool ties = random.one_in(2);
  const Job* last = nullptr;
  for (Job& job : instance.jobs) {
    if (releases)
      job.r =
          ties && last != nullptr && random.one_in(2) ? last->r : random.between(0, horizon / 2);
    job.d = job.r + job.p + random.between(0, releases ? horizon / 2 + 1 : horizon);
    if (ties && last != nullptr && random.one_in(2)) job.d = last->d;
    if (random.one_in(12)) job.d = random.between(0, job.r + job.p);
    last = &job;
  }
}

}  // namespace

Instance random_instance(Random& random, unsigned needs, const Size& size) {
  const auto wants = [needs](Need need) { return (needs & need) != 0; };
  if (wants(kMakespan) || (!wants(kDueDates) && random.one_in(5))) {
    return makespan_instance(random, needs, size);
  }
  Instance instance{.jobs = random_rows(random, size)};
  if (!wants(kOneMachine))
    instance.machines = static_cast<int>(random.between(1, size.max_machines));
  if (!wants(kWeightsEqualLengths) && (wants(kEqualWeights) || random.one_in(8))) {
    instance.objective = Objective::tardy_count;
  } else if (wants(kWeightsEqualLengths) || random.one_in(8)) {
    instance.objective = Objective::tardy_time;
  }
  const bool equal_lengths = wants(kEqualLengths) || random.one_in(10);
  const Time length = random.between(1, size.max_p);
  for (Job& job : instance.jobs) {
    if (equal_lengths) job.p = length;
    if (random.one_in(15)) job.p = 0;
    if (random.one_in(15)) job.w = 0;
  }
  add_dates(random, instance, !wants(kNoReleaseDates) && !random.one_in(5), size);
  return instance;
}

}  // namespace tardy::testing
