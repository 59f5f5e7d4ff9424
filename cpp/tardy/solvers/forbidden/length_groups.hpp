/// For the makespan only a job's length matters, so rows of one length are one kind of job.
#pragma once

#include <vector>

#include "tardy/model/schedule.hpp"

namespace tardy {

/// The job that stands for idle time.
inline constexpr int kIdleJob = -1;

/// The groups are numbered from the longest length down.
class LengthGroups {
 public:
  /// With `idle` above 0, there is one more job of that length: kIdleJob.
  explicit LengthGroups(const Instance& instance, Time idle = 0);

  int size() const noexcept { return static_cast<int>(groups_.size()); }
  Time length(int group) const noexcept { return groups_[group].length; }
  Count count(int group) const noexcept { return groups_[group].count; }

  /// The names of the group's rows, as "A/B".
  std::string name(const Instance& instance, int group) const;

  /// The group's first row, or kIdleJob.
  int first_job(int group) const noexcept { return members_[groups_[group].first_member].job; }

  /// Turns runs whose `job` is a group into runs of its rows, which are used up in input order.
  Schedule dealt(const Schedule& group_runs) const;

 private:
  struct Group {
    Time length = 0;
    Count count = 0;
    std::size_t first_member = 0;
    std::size_t members = 0;
  };
  struct Member {
    int job = 0;
    Time length = 0;
    Count count = 0;
  };

  std::vector<Group> groups_;
  std::vector<Member> members_;
};

}  // namespace tardy
