/// The optimal prefix algorithm, for the makespan on one machine with k forbidden instants and
/// s > k distinct lengths.
///
/// Such jobs can always run without a gap. Each round holds back one job of each of the k + 1
/// longest lengths, runs the others in bulk up to the next instant, and crosses it with one or two
/// held jobs, which keeps s > k. Once only held jobs remain, they are ordered by exchanges.
///
/// Time O(sk + k^2 log k), whatever the counts. Source: Gabay, Rapine and Brauner, Section 2.
/// Departures: the paper borrows the last step from Rapine and Brauner, and this one is simpler. If
/// the end would be forbidden, an idle job pads the total to the next allowed instant.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kForbiddenPrefix;

}  // namespace tardy
