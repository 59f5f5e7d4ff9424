/// Lawler and Moore's dynamic program over machine loads, for Pm || sum w_j U_j.
///
/// Each machine runs its early jobs in due-date order, and the machines are alike. W[j][x] is the
/// most early weight among the first j jobs whose loads, sorted, are x. Job j is late, or it is
/// last on a machine whose load is at most d_j.
///
/// A row has C(T + m, m) cells of O(m^2) work each, where T = min(max d, sum p) / gcd(p).
/// Source: Bringmann, Fischer, Hermelin, Shabtay and Wellnitz, Section 6.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kParallelDp;

}  // namespace tardy
