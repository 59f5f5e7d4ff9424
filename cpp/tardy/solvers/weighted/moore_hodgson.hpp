/// Moore and Hodgson's rule for 1 || sum U_j.
///
/// Take the jobs in due-date order. When one ends late, drop the longest job kept so far: that
/// loses one job, as any repair must, and frees the most time.
///
/// Time O(n log n) in the job rows: copies are added and dropped in bulk.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kMooreHodgson;

}  // namespace tardy
