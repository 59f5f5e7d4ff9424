/// SumsetScheduler's sets S_0, S_1, ...: the loads that early jobs with the first i due dates can
/// put on the machines.
#pragma once

#include "tardy/solvers/tardy_time/due_groups.hpp"

namespace tardy {

class ReachableLoads {
 public:
  ReachableLoads(std::vector<DueGroup> groups, const LoadSpace& space, Time horizon,
                 Monitor& monitor);

  const std::vector<DueGroup>& groups() const noexcept { return groups_; }
  const LoadSpace& space() const noexcept { return space_; }
  Index size() const noexcept { return static_cast<Index>(first_set_.size()); }

  bool contains(Index i, Index loads) const noexcept { return first_set_[loads] <= i; }
  BitSet set(Index i) const;
  /// Of the sumset that gave S_i, for i >= 1.
  SumsetFacts facts(Index i) const noexcept { return facts_[i - 1]; }

  /// The member of the last set with the greatest total.
  Index best() const noexcept { return best_; }
  /// What each of the first i groups adds to `loads`, a member of S_i.
  std::vector<Index> shares(Index i, Index loads) const;

 private:
  std::vector<DueGroup> groups_;
  LoadSpace space_;
  /// Each set holds the one before it, so the first set of each member stands for them all.
  std::vector<int> first_set_;
  std::vector<SumsetFacts> facts_;
  Index best_ = 0;
};

}  // namespace tardy
