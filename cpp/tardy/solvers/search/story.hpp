/// The step-through of a search. Every call does nothing unless a trace is on.
#pragma once

#include <string_view>

#include "tardy/solvers/search/labels.hpp"
#include "tardy/solvers/search/state.hpp"

namespace tardy::search {

inline constexpr std::string_view kPseudocode[] = {
    "price time as if jobs could be split: a first bound and a first schedule",
    "repeat with twice the effort, until the bound meets the best schedule:",
    "  improve the schedule by annealing",
    "  once: give each job a block, with copies of later-due jobs that could run just before it",
    "  repeat a few times:",
    "    B[b][t] = max(B[b+1][t], gain + B[b+1][end]), over the ways to run block b from t",
    "    a better schedule weighs at most Σu + m × B[0][0]",
    "    raise u for jobs that run too often, and lower it for those left out",
    "  delete the copies that no better schedule can use",
    "  extend partial schedules (labels) by blocks, each job at most once; none cut is a proof",
    "  branch: one job is early, or it is tardy; bound each side in the same way",
    "the best schedule stands",
};

class Story {
 public:
  Story(State& state, const Branch& root);

  void begin();
  void priced();
  void dispatched();
  void annealed(Weight before);
  void copied(const Copies& copies) const;
  /// The first pass is told cell by cell.
  void passed(const Copies& copies, std::int64_t bound);
  /// Between narrowing the copies and compacting them.
  void narrowed(const Copies& copies) const;
  void labelling(const LabelSearch& search, int width) const;
  void extended(const Copies& copies, const LabelSearch& search, int block) const;
  void labelled(const LabelSearch& search, Weight before);
  /// A branch has been bounded. `split` is the task that it is split on, or -1.
  void branched(const Branch& branch, int split);
  void end();

 private:
  struct Moment {
    Weight best;
    Weight bound;
  };
  struct Visit {
    int parent;
    int task;
    Fate fate;
    Weight bound;
  };

  static Block block_of(const Copies& copies, int copy) noexcept;
  void note_bounds();
  void tell_settled() const;
  void tell_multipliers() const;
  void tell_table(const Copies& copies, Index& written) const;
  void tell_cell(Step& step, const Copies& copies, int block, int cell) const;
  std::string name(int task) const;
  std::string names(const Copies& copies, std::span<const int> path) const;
  std::string copy_name(const Copies& copies, int copy) const;
  std::string visit_name(Index row) const;
  std::string standing() const;
  double in_weight(std::int64_t value) const noexcept;
  /// A step that shows the bounds and the best schedule, which the others leave out for room.
  void review(const std::function<void(Step&)>& describe);
  Panel jobs_panel() const;
  Panel bounds_panel() const;
  Panel copies_panel(const Copies& copies, Index rows) const;
  Panel table_panel(const Copies& copies, Index first_step, Index written) const;
  Panel labels_panel(const LabelSearch& search) const;
  Panel branches_panel() const;

  State& state_;
  const Branch& root_;
  Tracer trace_;
  std::vector<Moment> moments_;
  std::vector<Visit> visits_;
  std::vector<Value> told_gains_;  ///< Those of the last pass that was told.
  Scope jobs_;
};

}  // namespace tardy::search
