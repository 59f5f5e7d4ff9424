#include "tardy/solvers/forbidden/length_groups.hpp"

#include <algorithm>

#include "tardy/util/order.hpp"
#include "tardy/util/text.hpp"

namespace tardy {

LengthGroups::LengthGroups(const Instance& instance, Time idle) : members_(instance.jobs.size()) {
  for (std::size_t j = 0; j < members_.size(); ++j) {
    members_[j] = {static_cast<int>(j), instance.jobs[j].p, instance.jobs[j].count};
  }
  if (idle > 0) members_.push_back({kIdleJob, idle, 1});
  sort_by(members_, [](const Member& member) { return -member.length; });
  for (std::size_t i = 0; i < members_.size(); ++i) {
    const Member& member = members_[i];
    if (i == 0 || member.length != groups_.back().length) groups_.push_back({member.length, 0, i});
    groups_.back().count += member.count;
    ++groups_.back().members;
  }
}

std::string LengthGroups::name(const Instance& instance, int group) const {
  constexpr std::size_t kMostNames = 3;
  std::string names;
  for (std::size_t i = 0; i < groups_[group].members; ++i) {
    if (i > 0) names += '/';
    if (i == kMostNames) return names + "…";
    const int job = members_[groups_[group].first_member + i].job;
    names += job == kIdleJob ? "idle" : job_name(instance, job);
  }
  return names;
}

Schedule LengthGroups::dealt(const Schedule& group_runs) const {
  std::vector<Group> groups = groups_;
  std::vector<Member> members = members_;
  Schedule runs;
  for (Run run : group_runs) {
    while (run.count > 0) {
      Member& member = members[groups[run.job].first_member];
      const Count copies = std::min(run.count, member.count);
      runs.push_back({member.job, 0, run.start, copies});
      run.start += copies * member.length;
      run.count -= copies;
      member.count -= copies;
      if (member.count == 0) ++groups[run.job].first_member;
    }
  }
  return runs;
}

}  // namespace tardy
