#include "tardy/solvers/grid/earliest_ends.hpp"

#include <algorithm>

namespace tardy {

void append_copy(Schedule& runs, const Run& copy, Time length) {
  Run* last = runs.empty() ? nullptr : &runs.back();
  if (last != nullptr && last->job == copy.job && last->machine == copy.machine &&
      last->start + last->count * length == copy.start) {
    ++last->count;
  } else {
    runs.push_back(copy);
  }
}

EarliestEnds::EarliestEnds(Grid grid, std::unique_ptr<const EndRule> rule, Monitor& monitor)
    : grid_(std::move(grid)), rule_(std::move(rule)) {
  monitor.reserve(cost(grid_).bytes);
  ends_.reset(new Time[static_cast<std::size_t>(grid_.size())]);
  ends_[0] = 0;
  GridWalk walk(grid_);
  while (filled_ < grid_.size()) {
    monitor.set_fraction(static_cast<double>(filled_) / grid_.volume());
    monitor.tick(fill_some(walk));
  }
}

Cost EarliestEnds::cost(const Grid& grid) noexcept {
  constexpr double kMovesPerMs = 1e5;
  constexpr double kBytesPerCopy = 3 * sizeof(int);
  double copies = 0;
  for (int kind = 0; kind < grid.rank(); ++kind) copies += static_cast<double>(grid[kind].size);
  return {grid.volume() * (grid.rank() + 1) / kMovesPerMs,
          grid.volume() * sizeof(Time) + copies * kBytesPerCopy};
}

std::int64_t EarliestEnds::fill_some(GridWalk& walk) noexcept {
  constexpr std::int64_t kWorkPerCall = 1 << 14;
  std::int64_t work = 0;
  for (const Index size = grid_.size(); filled_ < size && work < kWorkPerCall; ++filled_) {
    walk.advance();
    Time least = kInfinity;
    for (int kind = grid_.rank() - 1; kind >= 0; --kind) {
      if (walk[kind] == 0) continue;
      ++work;
      const Time before = ends_[filled_ - grid_.stride(kind)];
      // Jobs that cannot all be placed still cannot with one more, so `least` is infinite too.
      if (before == kInfinity) break;
      least = std::min(least, rule_->end_after(before, kind, work));
    }
    ends_[filled_] = least;
    if (least == kInfinity || walk.total() <= best_worth_) continue;
    best_ = filled_;
    best_worth_ = walk.total();
  }
  return work;
}

Time EarliestEnds::end_with_last(Index cell, int kind) const noexcept {
  const Time before = ends_[cell - grid_.stride(kind)];
  std::int64_t work = 0;
  return before == kInfinity ? kInfinity : rule_->end_after(before, kind, work);
}

int EarliestEnds::last_kind(Index cell) const noexcept {
  int kind = 0;
  while (grid_.coordinate(cell, kind) == 0 || end_with_last(cell, kind) != ends_[cell]) ++kind;
  return kind;
}

std::vector<int> EarliestEnds::sequence(Index cell) const {
  std::vector<int> kinds;
  for (; cell > 0; cell -= grid_.stride(kinds.back())) kinds.push_back(last_kind(cell));
  std::reverse(kinds.begin(), kinds.end());
  return kinds;
}

}  // namespace tardy
