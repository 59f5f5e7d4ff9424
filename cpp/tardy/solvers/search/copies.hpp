/// Copies of tasks, in one fixed order that some optimal schedule follows on every machine.
///
/// Take the task j of earliest due date on a machine. The tasks before it can run in release order,
/// and j can move ahead of any that starts at or after r_j. The same holds for what follows j. So a
/// machine runs blocks in due-date order: some fillers, which are due after j but start before r_j,
/// and then the anchor j.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "tardy/run/monitor.hpp"
#include "tardy/solvers/search/problem.hpp"

namespace tardy::search {

/// Times are in cells of 2^shift, rounded down, which keeps every real schedule possible.
struct Copy {
  int task = 0;
  int length = 0;
  int first = 0;  ///< The earliest start.
  int last = 0;   ///< The latest start.

  int width() const noexcept { return last - first + 1; }
};

struct Block {
  int begin = 0;  ///< The fillers are the copies from here up to the anchor.
  int anchor = 0;
};

struct Copies {
  int shift = 0;
  std::vector<Copy> list;
  std::vector<Block> blocks;

  int cell(Time time) const noexcept { return static_cast<int>(time >> shift); }

  /// Drops the copies of tardy tasks, those with no start left, and fillers with no anchor.
  void compact(std::span<const Fate> fates) noexcept;
};

/// The latest start of a filler.
inline Time latest_start(const Task& filler, const Task& anchor) noexcept {
  return std::min(anchor.r - 1, anchor.d - anchor.p - filler.p);
}

/// A size of cell, and what a pass costs with it.
struct Grid {
  int shift = 0;
  double work = HUGE_VAL;
  double bytes = 0;
};

/// The finest grid that is of use and fits in `most_bytes`. Its work is infinite if the copies
/// alone would pass either limit, which takes no longer than `most_work` to find out.
Grid choose_grid(const Problem& problem, std::span<const Fate> fates, double most_work,
                 double most_bytes, Monitor& monitor);

/// The copies of the tasks that are not tardy.
Copies make_copies(const Problem& problem, std::span<const Fate> fates, int shift,
                   Monitor& monitor);

}  // namespace tardy::search
