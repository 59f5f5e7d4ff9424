/// A dynamic program for 1 || sum w_j U_j that is polynomial for a fixed number w# of weights.
///
/// G[j][e] is the least total time of early jobs among the first j by due date, when e counts the
/// early jobs of each weight. With e' as e less one job of weight w_j:
///   G[j][e] = min(G[j-1][e], G[j-1][e'] + p_j),   the second only where it is at most d_j.
///
/// Time O(n^(w# + 1)). Source: Hermelin, Karhi, Pinedo and Shabtay, Section 5. Their heaps, which
/// swap job j for the longest early job of its weight, are left out: what remains after removing
/// that job is one of the sets behind G[j-1][e'], so the swap never beats the second term.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kFewWeights;

}  // namespace tardy
