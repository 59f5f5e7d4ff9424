/// Lawler and Moore's dynamic program for 1 || sum p_j U_j, on bits.
///
/// S is the set of totals that early jobs can reach. In due-date order, each job does
///   S = S | (S << p_j), cut at d_j.
/// There is only one row. For the way back, each total keeps the job that first reached it.
///
/// Time O(nT / 128), memory O(T), where T = min(max d, sum p) over the lengths' common divisor.
/// A stretch of the row that is already full is passed over, which often saves nearly all the work.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kBitset;

}  // namespace tardy
