/// A dynamic program over sets of early jobs, for any due-date problem with few jobs.
///
/// T[S] is the earliest that the jobs of S can all end on time: the least, over the job j that is
/// last, of when j ends after T[S - j]. Machines are filled one after another, and fewer machines
/// beats any end on more, so one number a set is enough. The answer is the heaviest finite set.
///
/// Time O(n 2^n) and memory O(2^n), whatever the times, weights and machines. A job with c copies
/// gives a factor c + 1 in place of 2^c.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kSubsetDp;

}  // namespace tardy
