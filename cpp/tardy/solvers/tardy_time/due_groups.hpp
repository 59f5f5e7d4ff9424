/// The jobs grouped by due date, each group with its subset sums. Both schedulers of Bringmann,
/// Fischer, Hermelin, Shabtay and Wellnitz start from these.
#pragma once

#include "tardy/convolution/subset_sums.hpp"
#include "tardy/solvers/algorithm.hpp"
#include "tardy/solvers/tardy_time/bundles.hpp"

namespace tardy {

struct DueGroup {
  Time due = 0;
  std::vector<Task> tasks;
  SubsetSums subsets;  ///< Cut at the due date.
};

/// The tasks are in due-date order, and each is one item.
std::vector<DueGroup> due_groups(std::span<const Task> tasks, const LoadSpace& space,
                                 Monitor& monitor);

/// Runs, for each group in turn, a subset of its jobs whose loads are the group's share.
Schedule schedule_shares(std::span<const DueGroup> groups, std::span<const Index> shares,
                         const LoadSpace& space);

/// What is known of a group before any work.
struct GroupOutline {
  Time due = 0;
  Time length = 0;
  double items = 0;
};

/// Each copy is an item, unless the tasks are `bundled`.
std::vector<GroupOutline> outline_groups(std::span<const Task> tasks, bool bundled);

/// The time of `due_groups`, and the memory that its result keeps.
Cost due_groups_cost(std::span<const GroupOutline> groups, const LoadSpace& space) noexcept;

}  // namespace tardy
