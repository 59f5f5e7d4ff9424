/// Rules of thumb to compare the exact methods with: sort the jobs by one key, and start each as
/// soon as it can. A result is optimal only where it meets the quick lower bound.
///
/// Time O(n log n) in the job rows, whatever the counts.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kEdd;
extern const Algorithm kSpt;
extern const Algorithm kLpt;
extern const Algorithm kWspt;

}  // namespace tardy
