#include "tardy/solvers/forbidden/barriers.hpp"

#include <algorithm>

#include "tardy/solvers/rules/list_schedule.hpp"

namespace tardy {

Barriers::Barriers(const Instance& instance) {
  if (instance.jobs.empty()) return;
  busy_end = start = first_allowed(instance, 0);
  for (const Job& job : instance.jobs) {
    busy_end += job.p * job.count;
    longest = std::max(longest, job.p);
  }
  latest_end = busy_end;
  for (const Time instant : instance.forbidden) {
    if (instant < start || instant > latest_end) continue;
    latest_end += 2;
    if (list.empty() || list.back().last + 1 < instant) list.push_back({instant});
    list.back().last = instant;
  }
}

int Barriers::out_of_reach(int from) const noexcept {
  const auto is_in_reach = [&](const Barrier& other) {
    return Barrier{list[from].first, other.last}.span() <= longest;
  };
  return static_cast<int>(std::partition_point(list.begin() + from + 1, list.end(), is_in_reach) -
                          list.begin());
}

}  // namespace tardy
