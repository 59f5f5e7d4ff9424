/// The table W[k][a, b] of `equal-dp`, with only the cells that the answer depends on.
#pragma once

#include "tardy/solvers/algorithm.hpp"
#include "tardy/solvers/equal/profiles.hpp"

namespace tardy {

/// The time between a left side and a right side of `Profiles`.
struct Gap {
  int left = 0;
  int right = 0;
};

/// Job k starts at a profile, which leaves a gap before it and one after.
struct Split {
  int profile = 0;
  int before = 0;
  int after = 0;
};

/// A cell of a traceback. `split.profile` is -1 where the row's job is not early in this gap.
struct Visit {
  Index row = 0;
  int gap = 0;
  Split split;
};

/// The gaps are numbered as they are first needed, from the last row up, and gap 0 is all of time.
/// So row k has the first `width(k)` gaps. Row 0 is all zeros, and is not stored.
class ProfileTable {
 public:
  /// Fills the table for the instance's open tasks.
  ProfileTable(const Instance& instance, Monitor& monitor);

  static Cost cost(const Instance& instance);

  const Profiles& profiles() const noexcept { return profiles_; }
  Index last_row() const noexcept { return static_cast<Index>(tasks_.size()); }
  const Task& task(Index row) const noexcept { return tasks_[row - 1]; }
  int width(Index row) const noexcept { return static_cast<int>(rows_[row].size()); }
  const Gap& gap(int number) const noexcept { return gaps_[number]; }
  Weight value(Index row, int gap) const noexcept { return row == 0 ? 0 : rows_[row][gap]; }

  /// Whether the row's job is released in [a_m - p, b_1), and so counts in this gap.
  bool belongs(Index row, int gap) const noexcept;
  /// The ways to run the row's job early in the gap. In row 1 their gaps have no numbers.
  std::vector<Split> splits(Index row, int gap) const;
  Weight value_with(Index row, const Split& split) const noexcept;
  /// The first best split, or none if leaving the job out is as good.
  Visit decision(Index row, int gap) const;

  /// The cells behind this one whose job belongs in their gap, each before those that it reads.
  std::vector<Visit> trace_back(Index row, int gap) const;
  /// The early jobs of such a traceback, dealt to the machines in turn.
  Schedule schedule(std::span<const Visit> visits) const;

 private:
  ProfileTable(const std::vector<Task>& open, int machines, Monitor& monitor);

  template <class Visitor>
  std::int64_t for_each_split(Index row, int gap, const Visitor& visit) const;
  std::size_t slot(int left, int right) const noexcept;
  void need(int left, int right);
  void find_needed_gaps(Monitor& monitor);
  std::int64_t fill_cell(Index row, int gap) noexcept;

  Profiles profiles_;
  std::vector<Task> tasks_;
  std::vector<Gap> gaps_;
  std::vector<int> numbers_;  ///< By `slot`: the gap's number, or why it has none.
  std::vector<std::vector<Weight>> rows_;
};

}  // namespace tardy
