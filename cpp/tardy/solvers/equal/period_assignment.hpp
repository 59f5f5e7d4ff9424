/// The heaviest set of jobs of one length that fits a given number of starts in each period.
#pragma once

#include "tardy/milp/job_types.hpp"
#include "tardy/milp/model.hpp"

namespace tardy {

/// The periods in which a type's jobs may start, from `first` to before `end`.
struct PeriodRange {
  int first = 0;
  int end = 0;
};

/// How many jobs of each type to take. The sets that fit form a matroid, so it takes the heaviest
/// jobs first, each as often as Hall's condition allows. Time O(job rows × r# × periods).
std::vector<Count> heaviest_that_fit(const milp::JobTypes& types,
                                     std::span<const PeriodRange> ranges,
                                     std::span<const Count> starts);

}  // namespace tardy
