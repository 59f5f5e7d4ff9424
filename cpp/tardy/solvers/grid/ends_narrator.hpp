/// Tells the story of a table of earliest ends, and finishes the solve with its best cell.
#pragma once

#include <functional>

#include "tardy/solvers/grid/earliest_ends.hpp"

namespace tardy {

/// The pseudocode has six lines: set-up, the empty set, the loop, a cell, the answer, traceback.
struct EndsText {
  std::string title;
  std::string introduction;
  std::string answer;  ///< Follows "T[A, B] = 7" for the best cell.
  std::function<std::string(int kind)> name;
  /// Where the job goes when it follows jobs that end at `now`, as "from 3 to 5".
  std::function<std::string(Time now, Time end, int kind)> placement;
};

/// `words` is called only under a trace.
Result conclude(const Instance& instance, const EarliestEnds& ends, Weight objective,
                Context& context, const std::function<EndsText()>& words);

}  // namespace tardy
