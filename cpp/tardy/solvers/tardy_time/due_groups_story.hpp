/// The steps that group the jobs and grow each group's tree of subset sums.
#pragma once

#include "tardy/solvers/tardy_time/due_groups.hpp"

namespace tardy {

class DueGroupsStory {
 public:
  DueGroupsStory(const Instance& instance, std::span<const DueGroup> groups, LoadSpace space,
                 Monitor& monitor)
      : instance_(instance), groups_(groups), space_(space), monitor_(monitor) {}

  /// The algorithm's pseudocode has the grouping on line 0, and the subset sums on line 1.
  void narrate();

  /// Shows the tree of a group, with what each node adds to the group's `share`.
  [[nodiscard]] Scope show_shares(const DueGroup& group, Index share) const;
  /// Marks the jobs behind `share` in that tree, and returns words such as "jobs A, C are early".
  std::string mark_early_jobs(const DueGroup& group, Index share, Step& step) const;

 private:
  void narrate_tree(const DueGroup& group);
  Panel groups_panel() const;
  Panel tree_panel(const DueGroup& group, std::string title) const;
  std::string node_name(const DueGroup& group, int node) const;

  const Instance& instance_;
  std::span<const DueGroup> groups_;
  LoadSpace space_;
  Monitor& monitor_;
};

}  // namespace tardy
