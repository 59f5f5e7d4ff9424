/// The steps that merge the vectors of latest starts, and that go back down their tree.
#pragma once

#include "tardy/solvers/tardy_time/due_groups_story.hpp"
#include "tardy/solvers/tardy_time/latest_starts.hpp"

namespace tardy {

/// The lines of ConvScheduler's pseudocode that these steps point at.
enum ConvSchedulerLine {
  kLeafLine = 2,
  kMergeLine = 4,
  kEntryLine,
  kTrimLine,
  kAnswerLine,
  kSplitLine
};

/// Shows the tree and the vectors for as long as it lives.
class LatestStartsStory {
 public:
  LatestStartsStory(const LatestStarts& starts, Tracer trace);

  /// "due at 4", or "due at 4 to 9".
  std::string name(int node) const;

  void before_merge(int node) const;
  void computed(int node);
  void traced_back(std::span<const Index> shares, const DueGroupsStory& groups) const;
  /// Marks the answer in the last vector, and its shares in the others.
  void mark_path(std::span<const Index> shares, Step& step) const;

 private:
  void describe_entry(int node, Index total, Step& step) const;
  void describe_trim(int node, Step& step) const;
  Index step_of(int node, Index total) const noexcept;
  Panel tree_panel() const;
  Panel vectors_panel() const;

  const LatestStarts& starts_;
  const HalvingTree& tree_;
  Tracer trace_;
  std::vector<Index> first_steps_;  ///< By node.
  std::vector<Index> rows_;         ///< By node. The vectors are listed as they are computed.
  Scope tree_shown_;
  Scope vectors_shown_;
};

}  // namespace tardy
