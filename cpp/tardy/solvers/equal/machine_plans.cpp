#include "tardy/solvers/equal/machine_plans.hpp"

#include <algorithm>

#include "tardy/milp/job_types.hpp"

namespace tardy {

using milp::place_of;

bool next_plan(Plan& plan, std::span<const Time> releases, Time length) {
  Time least = plan.empty() ? 0 : plan.back() + length;
  while (true) {
    for (const Time date : releases.subspan(place_of(least, releases))) {
      if (plan.empty() ? date < releases[0] + length : (date - plan.back()) % length != 0) {
        plan.push_back(date);
        return true;
      }
    }
    if (plan.empty()) return false;
    least = plan.back() + 1;
    plan.pop_back();
  }
}

double count_plans(std::span<const Time> releases, Time length) {
  constexpr double kEnough = 1e15;
  std::vector<Time> phases(releases.begin(), releases.end());
  for (Time& phase : phases) phase %= length;
  phases = milp::sorted_distinct(phases);

  // The plans that end on each date, and their sums over the dates that are a job or more behind.
  std::vector<double> ending(releases.size());
  std::vector<double> behind_in_phase(phases.size());
  double behind = 0;
  double total = 0;
  for (std::size_t date = 0, passed = 0; date < releases.size() && total <= kEnough; ++date) {
    for (; releases[passed] + length <= releases[date]; ++passed) {
      behind += ending[passed];
      behind_in_phase[place_of(releases[passed] % length, phases)] += ending[passed];
    }
    ending[date] =
        passed == 0 ? 1 : behind - behind_in_phase[place_of(releases[date] % length, phases)];
    total += ending[date];
  }
  return total;
}

Count starts_between(const Plan& plan, Time length, Time from, Time to) noexcept {
  const auto next = static_cast<std::size_t>(place_of(from + 1, plan));
  if (next == 0) return 0;
  if (next < plan.size()) to = std::min(to, plan[next] - length + 1);
  const auto starts_before = [&](Time time) {
    return (time - plan[next - 1] + length - 1) / length;
  };
  return to <= from ? 0 : starts_before(to) - starts_before(from);
}

}  // namespace tardy
