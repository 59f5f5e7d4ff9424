#include "support/exhaustive.hpp"

#include <algorithm>
#include <limits>

namespace tardy::testing {
namespace {

/// Shares no code with the library: it reads the contract's rules straight off the instance.
class Search {
 public:
  explicit Search(const Instance& instance) : instance_(instance), jobs_(instance.jobs) {
    for (Job& job : jobs_) {
      if (instance.objective == Objective::tardy_time) job.w = job.p;
      if (instance.objective == Objective::tardy_count) job.w = 1;
    }
  }

  Weight least_tardy_weight() {
    Weight at_stake = 0;
    for (Job& job : jobs_) {
      if (job.p > 0 || job.r > job.d) at_stake += job.w * job.count;
      if (job.p == 0) job.count = 0;
    }
    return at_stake - most_early_weight(instance_.machines, 0);
  }

  Time least_makespan(Time now) {
    Time best = std::numeric_limits<Time>::max();
    for (Job& job : jobs_) {
      if (job.count == 0) continue;
      Time start = now;
      while (forbidden(start) || forbidden(start + job.p)) ++start;
      --job.count;
      best = std::min(best, least_makespan(start + job.p));
      ++job.count;
    }
    return best == std::numeric_limits<Time>::max() ? now : best;
  }

 private:
  bool forbidden(Time instant) const {
    return std::count(instance_.forbidden.begin(), instance_.forbidden.end(), instant) > 0;
  }

  /// Adds a job to the current machine, or moves on to the next machine.
  Weight most_early_weight(int machines_left, Time now) {
    Weight best = machines_left > 1 && now > 0 ? most_early_weight(machines_left - 1, 0) : 0;
    for (Job& job : jobs_) {
      const Time end = std::max(now, job.r) + job.p;
      if (job.count == 0 || end > job.d) continue;
      --job.count;
      best = std::max(best, job.w + most_early_weight(machines_left, end));
      ++job.count;
    }
    return best;
  }

  const Instance& instance_;
  std::vector<Job> jobs_;
};

}  // namespace

Weight exhaustive_optimum(const Instance& instance) {
  Search search(instance);
  return instance.objective == Objective::makespan ? search.least_makespan(0)
                                                   : search.least_tardy_weight();
}

}  // namespace tardy::testing
