/// The exact finish: a dynamic program over the blocks in which no task runs twice.
///
/// A label is a partial schedule: when each machine falls free, its weight, and which tasks with
/// copies still to come it has used. A label goes if another with the same tasks used is no later
/// and no lighter, or if the relaxed pass shows that it cannot beat the best schedule. Past a given
/// width only the most promising labels stay, and the run is then a beam search that proves
/// nothing.
#pragma once

#include <functional>
#include <vector>

#include "tardy/solvers/search/label_set.hpp"
#include "tardy/solvers/search/multipliers.hpp"

namespace tardy::search {

class LabelSearch {
 public:
  /// `pass` has just run on the copies with the branch's gains. Looks for more than `early`.
  LabelSearch(const Problem& problem, const Copies& copies, const Branch& branch,
              const Multipliers& multipliers, RelaxedPass& pass, Weight early, Monitor& monitor);

  /// Returns the best plan found, or an empty one. `watch` sees the start, as block -1, and the end
  /// of each block.
  Plan run(int width, double bytes, const std::function<void(int block)>& watch);

  /// Whether the run left out no label that could have won.
  bool complete() const noexcept { return !next_.was_cut() && !gave_up_; }

  /// The share of the blocks so far at which the set was full.
  double crowding() const noexcept { return full_blocks_ / (block_ + 1.0); }

  const LabelSet& labels() const noexcept { return current_; }
  Plan plan(int label) const {
    return history_.plan(problem_, static_cast<int>(current_[label][kLast]));
  }

 private:
  /// A set this wide is still sorted in a moment.
  static constexpr double kMostWidth = 1 << 17;
  /// Each filler of a block takes a stack frame.
  static constexpr std::size_t kMostFillers = 200;

  void assign_slots();
  int widest(double bytes) const noexcept;
  void advance();
  void reduce();
  void branch_out(int label);
  void fill_block(int from, Time free_at, std::int64_t others);
  void close(Time free_at);
  bool is_used(int task) const noexcept;
  void flip(int task) noexcept;
  Value after(Time free_at) const noexcept { return pass_.after(block_, copies_.cell(free_at)); }

  const Problem& problem_;
  const Copies& copies_;
  const Branch& branch_;
  const Multipliers& multipliers_;
  RelaxedPass& pass_;
  Monitor& monitor_;
  Weight early_;
  std::vector<int> slot_;           ///< By task: its bit in a label while it has copies to come.
  std::vector<int> last_block_;     ///< By task.
  std::vector<Time> next_release_;  ///< By block: no later block starts anything sooner.
  int words_ = 0;
  LabelSet current_;
  LabelSet next_;
  History history_;
  double most_placements_ = 0;
  int full_blocks_ = 0;
  bool gave_up_ = false;

  // The label that is being extended.
  int block_ = 0;
  std::vector<int> expiring_;
  std::vector<std::int64_t> draft_;
  std::vector<Placement> placed_;
  int machine_ = 0;
  std::int64_t tries_ = 0;
  std::int64_t most_tries_ = 0;
};

}  // namespace tardy::search
