/// A dynamic program for 1 || sum w_j U_j that is polynomial for a fixed number p# of lengths.
///
/// W[j][e] is the most early weight among the first j jobs by due date, when e counts the early
/// jobs of each length. So e fixes their total time. With e' as e less one job of length p_j:
///   W[j][e] = max(W[j-1][e], W[j-1][e'] + w_j),   the second only where that time is at most d_j.
///
/// Time O(n^(p# + 1)). Source: Hermelin, Karhi, Pinedo and Shabtay, Section 6. Their heaps, which
/// swap job j for the lightest early job of its length, are left out: what remains after removing
/// that job is one of the sets behind W[j-1][e'], so the swap never beats the second term.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kFewTimes;

}  // namespace tardy
