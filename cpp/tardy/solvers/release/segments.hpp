/// The stretches of time from one release date to the next, and the guesses of when each really
/// starts, since a job of the one before may run into it.
#pragma once

#include <vector>

#include "tardy/model/tasks.hpp"
#include "tardy/solvers/algorithm.hpp"

namespace tardy {

/// One guessed segment. Its jobs run back to back from `start`.
struct Segment {
  Time release = 0;
  Time start = 0;
  Time capacity = 0;
};

class Segments {
 public:
  explicit Segments(std::span<const Task> open);

  /// The first guess, in which each segment starts on its release date.
  const std::vector<Time>& releases() const noexcept { return releases_; }

  /// Moves to the next guess of the starts. False after the last.
  bool next_guess(std::vector<Time>& starts) const noexcept;

  /// The segments that have room for a job under this guess.
  std::vector<Segment> under(const std::vector<Time>& starts) const;

  /// The time to fill a table for each guess, and the memory of the largest.
  Cost cost() const noexcept;

 private:
  /// Totals over the jobs that are released by a segment's date.
  struct Released {
    Time longest = 0;
    Time length = 0;
    Time latest_due = 0;
  };

  std::vector<Time> releases_;
  std::vector<Released> released_;
  Count copies_;
};

}  // namespace tardy
