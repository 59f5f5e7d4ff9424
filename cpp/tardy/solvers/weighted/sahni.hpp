/// Sahni's dynamic program for 1 || sum w_j U_j, which runs over weight instead of time.
///
/// G[j][v] is the least total time of early jobs of weight v among the first j by due date:
///   G[j][v] = min(G[j-1][v], G[j-1][v - w_j] + p_j),   the second only where it is at most d_j.
///
/// Time O(nW), memory O(W sqrt n), where W is the total weight.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kSahni;

}  // namespace tardy
