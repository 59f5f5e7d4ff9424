/// The DP behind `subset-dp` and `forbidden-dp`: T[S] is the earliest end of the jobs S, where S
/// counts the jobs of each kind, and it is the least over the kind that runs last.
#pragma once

#include <memory>

#include "tardy/solvers/algorithm.hpp"
#include "tardy/solvers/grid/grid.hpp"

namespace tardy {

/// Adds one copy to a schedule, as part of the last run where it continues that.
void append_copy(Schedule& runs, const Run& copy, Time length);

/// Where one more job ends. Owns its data, since a trace keeps it between replays.
class EndRule {
 public:
  virtual ~EndRule() = default;

  /// The end of a job of this kind that follows jobs ending at `now`, or kInfinity. It must not
  /// fall as `now` grows. Adds to `work` what it takes beyond constant time.
  virtual Time end_after(Time now, int kind, std::int64_t& work) const noexcept = 0;
  /// Runs a sequence of kinds whose end is finite, each job as soon as it can.
  virtual Schedule schedule(std::span<const int> kinds) const = 0;
};

class EarliestEnds {
 public:
  /// Fills every cell. Axis i of the grid counts kind i, and a cell's total is its worth.
  EarliestEnds(Grid grid, std::unique_ptr<const EndRule> rule, Monitor& monitor);

  static Cost cost(const Grid& grid) noexcept;

  const Grid& grid() const noexcept { return grid_; }
  const EndRule& rule() const noexcept { return *rule_; }
  Time operator[](Index cell) const noexcept { return ends_[cell]; }

  /// The first finite cell of the greatest worth.
  Index best() const noexcept { return best_; }

  /// When the cell's jobs end if this kind, of which it has one, is last.
  Time end_with_last(Index cell, int kind) const noexcept;
  /// The first kind that gives a finite cell its value, for any cell but 0.
  int last_kind(Index cell) const noexcept;
  /// The kinds behind a finite cell, in the order that they run.
  std::vector<int> sequence(Index cell) const;

 private:
  std::int64_t fill_some(GridWalk& walk) noexcept;

  Grid grid_;
  std::unique_ptr<const EndRule> rule_;
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would spend time on zeroing it.
  std::unique_ptr<Time[]> ends_;
  Index filled_ = 1;
  Index best_ = 0;
  std::int64_t best_worth_ = 0;
};

}  // namespace tardy
