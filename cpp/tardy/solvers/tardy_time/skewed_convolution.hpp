/// ConvScheduler for 1 || sum p_j U_j.
///
/// For a range of due dates, M[x] is the latest time at which early jobs of total length x can
/// start. One due date d has M[x] = d - x for each of its subset sums. Neighbouring ranges merge by
///   M[x] = max over x1 + x2 = x of min(M1[x1], M2[x2] - x1),
/// which is a skewed convolution.
///
/// Time Õ(P^(7/4)), memory O(P log d#).
///
/// Departures: a total that no subset reaches has minus infinity, where the paper has plus
/// infinity. The answer is the greatest x with M[x] >= 0, where the paper takes any finite entry.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kSkewedConvolution;

}  // namespace tardy
