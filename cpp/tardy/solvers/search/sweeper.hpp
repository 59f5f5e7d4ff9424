/// Improves a plan by annealing it slice by slice.
///
/// One cooling of a long schedule wins in some places and loses in others. A sweep cuts the
/// schedule into slices, anneals each at the price of its own time, and keeps only those that did
/// not lose. A slice's effort grows with how far it falls short of the prices.
#pragma once

#include "tardy/solvers/search/annealer.hpp"

namespace tardy::search {

class Sweeper {
 public:
  Sweeper(const Problem& problem, const Prices& prices, Monitor& monitor);

  /// Sweeps once, with about `work_per_task` operations for each early task. Takes in no task that
  /// is fated to be tardy, and stops at a gain of `enough`. If time runs out, the plan is still
  /// whole and no worse.
  void sweep(Plan& plan, std::span<const Fate> fates, double work_per_task, Weight enough);

 private:
  /// A slice before its turn has come.
  struct Cut {
    Time until = 0;  ///< It holds the tasks that start before this.
    std::vector<int> candidates = {};
    double tasks = 0;
    double weight = 0;
    double time = 0;
    double price = 0;      ///< Of the time that its tasks take.
    double shortfall = 0;  ///< Its part of the gap between the plan and the prices' bound.
  };

  void sweep_group(std::span<std::vector<int>> group, std::span<const int> tardy,
                   double work_per_task);
  void time(std::span<const std::vector<int>> group);
  std::vector<Cut> cut(std::span<const std::vector<int>> group);
  void appraise(std::vector<Cut>& cuts, std::span<const std::vector<int>> group) const;
  void deal(std::vector<Cut>& cuts, std::span<const int> tardy);
  Heat heat_for(const Cut& cut, double work);
  void anneal(Slice& slice, const Cut& cut, double work);

  const Problem& problem_;
  const Prices& prices_;
  Monitor& monitor_;
  Annealer annealer_;
  Dice dice_;
  std::vector<char> is_early_;
  std::vector<Time> earliest_;  ///< By early task: its earliest start as the sweep began.
  std::vector<Time> latest_;    ///< By early task: its latest start as the sweep began.
  Weight enough_ = 0;
};

}  // namespace tardy::search
