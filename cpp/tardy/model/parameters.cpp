#include "tardy/model/parameters.hpp"

#include <algorithm>

#include "tardy/util/order.hpp"
#include "tardy/util/text.hpp"

namespace tardy {

bool has_release_dates(const Instance& instance) noexcept {
  return std::any_of(instance.jobs.begin(), instance.jobs.end(),
                     [](const Job& job) { return job.r > 0; });
}

bool has_equal_weights(const Instance& instance) noexcept {
  return std::all_of(instance.jobs.begin(), instance.jobs.end(),
                     [&](const Job& job) { return job.w == instance.jobs.front().w; });
}

bool has_equal_lengths(const Instance& instance) noexcept {
  Time length = 0;
  for (const Job& job : instance.jobs) {
    if (length == 0) length = job.p;
    if (job.p != 0 && job.p != length) return false;
  }
  return true;
}

bool weights_equal_lengths(const Instance& instance) noexcept {
  return std::all_of(instance.jobs.begin(), instance.jobs.end(),
                     [](const Job& job) { return job.w == job.p; });
}

int distinct_values(const Instance& instance, std::int64_t Job::*field) {
  int distinct = 0;
  std::int64_t last = -1;
  for (const int index : order_by(instance.jobs, [&](const Job& job) { return job.*field; })) {
    if (instance.jobs[index].*field != last) ++distinct;
    last = instance.jobs[index].*field;
  }
  return distinct;
}

std::string notation(const Instance& instance) {
  if (instance.objective == Objective::makespan) {
    return instance.forbidden.empty() ? "1‖Cmax" : "1|FSE|Cmax";
  }
  std::vector<std::string> traits;
  if (has_release_dates(instance)) traits.emplace_back("r");
  if (instance.jobs.size() > 1 && has_equal_lengths(instance)) traits.emplace_back("p=p");
  const char* goal = "ΣwU";
  if (has_equal_weights(instance)) {
    goal = "ΣU";
  } else if (weights_equal_lengths(instance)) {
    goal = "ΣpU";
  }
  return text("{}{}{}", instance.machines == 1 ? "1" : text("P{}", instance.machines),
              traits.empty() ? "‖" : text("|{}|", join(traits)), goal);
}

}  // namespace tardy
