#include "tardy/solvers/rules/what_if.hpp"

#include "tardy/model/error.hpp"
#include "tardy/model/mirror.hpp"
#include "tardy/run/context.hpp"
#include "tardy/solvers/rules/list_schedule.hpp"
#include "tardy/solvers/rules/quick_answer.hpp"

namespace tardy {
namespace {

Result judged(const Instance& instance, Schedule schedule, const char* method, const char* reason) {
  Context context(instance, {});
  context.attribute(method, reason);
  context.offer(std::move(schedule));
  context.raise_bound(quick_bound(instance));
  return context.finish();
}

}  // namespace

Result evaluate_order(Instance instance, std::span<const std::int64_t> order) {
  instance = prepared(std::move(instance));
  const auto rows = static_cast<std::int64_t>(instance.jobs.size());
  std::vector<char> seen(instance.jobs.size());
  std::vector<int> jobs;
  for (const std::int64_t job : order) {
    if (job < 0 || job >= rows || seen[job] != 0) break;
    seen[job] = 1;
    jobs.push_back(static_cast<int>(job));
  }
  if (jobs.size() != seen.size() || order.size() != seen.size()) {
    throw Error(ErrorCode::invalid_input,
                text("The order must hold each job index from 0 to {} exactly once.", rows - 1));
  }
  return judged(instance, list_schedule(instance, jobs), "given-order", "The order was given.");
}

Result evaluate_mirrored(Instance instance, const Schedule& mirror_schedule) {
  instance = prepared(std::move(instance));
  const Instance mirror = mirrored(instance);
  try {
    checked_objective(mirror, mirror_schedule);
  } catch (const Error&) {
    throw Error(ErrorCode::invalid_input,
                "This is not a whole, valid schedule for the mirror of the instance.");
  }
  return judged(instance, mirrored_back(instance, mirror_schedule), "mirror",
                "The schedule came from the mirrored instance.");
}

Instance favouring(Instance instance, int job) {
  if (instance.objective == Objective::makespan) {
    throw Error(ErrorCode::not_applicable, "With the makespan objective no job is early or late.");
  }
  instance = prepared(std::move(instance));
  Job& favoured = instance.jobs.at(job);
  favoured.w = 0;
  Weight others = 0;
  for (const Job& other : instance.jobs) others += other.w * other.count;
  if (others + 1 > (kMaxTotal - others) / favoured.count) {
    throw Error(ErrorCode::too_large, text("Job {} cannot be made to outweigh the others within "
                                           "2^53 - 1. Scale the weights down.",
                                           job_name(instance, job)));
  }
  favoured.w = others + 1;
  instance.objective = Objective::weighted_tardy;
  return instance;
}

}  // namespace tardy
