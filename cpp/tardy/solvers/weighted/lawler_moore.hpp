/// Lawler and Moore's dynamic program for 1 || sum w_j U_j.
///
/// Early jobs can run in due-date order, so one pass decides each job. F[j][t] is the least tardy
/// weight among the first j jobs when the early ones end by time t:
///   F[j][t] = min(F[j-1][t] + w_j, F[j-1][t - p_j])   for p_j <= t <= d_j.
///
/// Time O(nT), memory O(T sqrt n), where T = min(max d, sum p).
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kLawlerMoore;

}  // namespace tardy
