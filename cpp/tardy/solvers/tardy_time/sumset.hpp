/// SumsetScheduler for 1 || sum p_j U_j.
///
/// Let X_i be the lengths of the jobs with the i-th due date d_i. The totals that early jobs with
/// the first i due dates can reach are
///   S_i = (S_(i-1) + subset sums of X_i), cut at d_i,
/// and each sumset is one polynomial product.
///
/// Time Õ(min(P d#, P + D)), where D is the sum of the distinct due dates. Memory O(P).
///
/// Departures: S_0 is {0}, where the paper has the empty set. Subset sums are cut at the due date
/// as they grow, and copies of a job are bundled in powers of two.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kSumset;

}  // namespace tardy
