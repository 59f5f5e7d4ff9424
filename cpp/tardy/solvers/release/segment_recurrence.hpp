/// The table of `release-dp` for one guess of the segments.
#pragma once

#include <memory>

#include "tardy/solvers/release/segments.hpp"
#include "tardy/solvers/table/recurrence.hpp"

namespace tardy {

/// The lines of the pseudocode of `release-dp`.
enum ReleaseDpLine {
  kSegmentsLine,
  kMirrorLine,
  kGuessLine,
  kFirstRowLine,
  kLateLine = 5,
  kEarlyLine = 7,
  kAnswerLine,
  kTracebackLine,
};

/// `rows` are open tasks of count 1.
std::unique_ptr<const Recurrence> segment_recurrence(std::vector<Task> rows,
                                                     std::vector<Segment> segments);

}  // namespace tardy
