#include "tardy/model/instance.hpp"

#include <algorithm>

#include "tardy/model/error.hpp"
#include "tardy/util/order.hpp"
#include "tardy/util/text.hpp"

namespace tardy {
namespace {

[[noreturn]] void refuse(const std::string& message) {
  throw Error(ErrorCode::invalid_input, message);
}

void check_size(std::size_t count, const char* what) {
  if (count <= kMaxRows) return;
  throw Error(ErrorCode::too_large,
              text("The instance has {} {}, and the limit is {}.", count, what, kMaxRows));
}

bool in_range(std::int64_t value, std::int64_t least) noexcept {
  return value >= least && value <= kMaxTotal;
}

/// Adds `each * count`. False if the total would pass the limit.
bool add_within_limit(std::int64_t& total, std::int64_t each, Count count) noexcept {
  if (count > 1 && each > kMaxTotal / count) return false;
  total += each * count;
  return total <= kMaxTotal;
}

const char* field_fault(const Job& job, bool makespan) noexcept {
  if (makespan && job.p < 1) return "makespan needs a processing time p of at least 1";
  if (makespan && job.r != 0) return "makespan allows no release date r";
  if (!in_range(job.p, 0)) return "the processing time p must be from 0 to 2^53 - 1";
  if (!in_range(job.d, 0)) return "the due date d must be from 0 to 2^53 - 1";
  if (!in_range(job.w, 0)) return "the weight w must be from 0 to 2^53 - 1";
  if (!in_range(job.r, 0)) return "the release date r must be from 0 to 2^53 - 1";
  if (!in_range(job.count, 1)) return "count must be from 1 to 2^53 - 1";
  return nullptr;
}

struct Fault {
  int job = 0;
  const char* cause = nullptr;
};

Fault prepare_jobs(Instance& instance) noexcept {
  const bool makespan = instance.objective == Objective::makespan;
  Time latest = instance.forbidden.empty() ? 0 : instance.forbidden.back();
  Time time = 0;
  Weight weight = 0;
  int index = 0;
  for (Job& job : instance.jobs) {
    if (const char* cause = field_fault(job, makespan)) return {index, cause};
    if (instance.objective != Objective::weighted_tardy) {
      job.w = instance.objective == Objective::tardy_time ? job.p : 1;
    }
    latest = std::max({latest, job.d, job.r});
    if (!add_within_limit(time, job.p, job.count) || latest + time > kMaxTotal) {
      return {index,
              "the latest date plus all processing time passes 2^53 - 1. Use a coarser unit"};
    }
    if (!add_within_limit(weight, job.w, job.count)) {
      return {index, "the total weight passes 2^53 - 1. Scale the weights down"};
    }
    ++index;
  }
  return {};
}

}  // namespace

std::string job_name(const Instance& instance, int job) {
  const bool named = job < static_cast<int>(instance.names.size()) && !instance.names[job].empty();
  return named ? instance.names[job] : text("J{}", job + 1);
}

Instance prepared(Instance instance) {
  if (instance.machines < 1) refuse(text("machines is {}. Give at least 1.", instance.machines));
  check_size(instance.machines, "machines");
  check_size(instance.jobs.size(), "job rows");
  check_size(instance.forbidden.size(), "forbidden instants");
  const bool makespan = instance.objective == Objective::makespan;
  if (makespan && instance.machines > 1) refuse("makespan needs one machine. Set machines to 1.");

  std::vector<Time>& forbidden = instance.forbidden;
  if (!forbidden.empty()) {
    if (!makespan) refuse("forbidden instants need the objective makespan.");
    sort_by(forbidden, [](Time instant) { return instant; });
    forbidden.erase(std::unique(forbidden.begin(), forbidden.end()), forbidden.end());
    if (!in_range(forbidden.front(), 0) || !in_range(forbidden.back(), 0)) {
      refuse("Each forbidden instant must be from 0 to 2^53 - 1.");
    }
  }
  const Fault fault = prepare_jobs(instance);
  if (fault.cause != nullptr)
    refuse(text("Job {}: {}.", job_name(instance, fault.job), fault.cause));
  return instance;
}

}  // namespace tardy
