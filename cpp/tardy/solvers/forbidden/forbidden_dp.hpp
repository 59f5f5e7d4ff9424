/// A dynamic program over counts, for the makespan on one machine with forbidden instants.
///
/// The machine may wait, so ending sooner is never worse. T[S] is the earliest end of the jobs in
/// S, where S counts the jobs of each length: the least, over the length that is last, of its
/// first allowed end after T of the others.
///
/// For s lengths with n_i jobs each, there are (n_1 + 1) ... (n_s + 1) cells of s moves each.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kForbiddenDp;

}  // namespace tardy
