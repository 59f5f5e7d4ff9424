#include "tardy/solvers/tardy_time/due_groups.hpp"

#include <algorithm>
#include <cmath>

namespace tardy {

std::vector<DueGroup> due_groups(std::span<const Task> tasks, const LoadSpace& space,
                                 Monitor& monitor) {
  std::vector<DueGroup> groups;
  std::vector<Time> lengths;
  for (auto first = tasks.begin(), end = first; first != tasks.end(); first = end) {
    lengths.clear();
    for (; end != tasks.end() && end->d == first->d; ++end) lengths.push_back(length_of(*end));
    groups.push_back({first->d, {first, end}, SubsetSums(lengths, space, first->d, monitor)});
  }
  return groups;
}

Schedule schedule_shares(std::span<const DueGroup> groups, std::span<const Index> shares,
                         const LoadSpace& space) {
  Schedule schedule;
  std::vector<Time> loads(space.machines());
  for (std::size_t i = 0; i < shares.size(); ++i) {
    const std::vector<TreeNode>& nodes = groups[i].subsets.tree().nodes;
    const std::vector<Index> parts = groups[i].subsets.shares(shares[i]);
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      if (!nodes[node].is_leaf() || parts[node] == 0) continue;
      const Task& task = groups[i].tasks[nodes[node].first];
      int machine = space.machines() - 1;
      while (machine > 0 && space.packed(machine, length_of(task)) != parts[node]) --machine;
      schedule.push_back({task.job, machine, loads[machine], task.count});
      loads[machine] += length_of(task);
    }
  }
  return schedule;
}

std::vector<GroupOutline> outline_groups(std::span<const Task> tasks, bool bundled) {
  std::vector<GroupOutline> groups;
  for (const Task& task : tasks) {
    if (groups.empty() || groups.back().due != task.d) groups.push_back({task.d});
    groups.back().length += length_of(task);
    groups.back().items += bundled ? 1 : static_cast<double>(task.count);
  }
  return groups;
}

Cost due_groups_cost(std::span<const GroupOutline> groups, const LoadSpace& space) noexcept {
  constexpr double kBytesPerItem = 2 * (sizeof(Task) + sizeof(TreeNode) + sizeof(Sumset) + 48);
  constexpr double kMsPerItem = 1.5e-3;
  Cost cost;
  for (const GroupOutline& group : groups) {
    cost.ms += kMsPerItem * group.items;
    cost.bytes += kBytesPerItem * group.items;
    // Level by level, as if the items were equally long.
    for (Count nodes = 1;; nodes *= 2) {
      const auto width = static_cast<double>(nodes);
      const double size = space.size(std::min(group.length / nodes + 1, group.due));
      cost.bytes += width * size / 8;
      if (width >= group.items) break;
      const double half = space.size(std::min(group.length / nodes / 2 + 1, group.due));
      const double choices = std::pow(space.machines() + 1.0, group.items / width / 2);
      cost.ms += width * sumset_ns(std::min(choices, half), half, half) / 1e6;
    }
  }
  return cost;
}

}  // namespace tardy
