/// A dynamic program for 1 || sum w_j U_j that bounds keep small.
///
/// The linear relaxation prices time, and so says what it costs to decide a job the other way.
/// Only the core, the jobs where that is cheap, enters a pass over Pareto lists of (room, weight),
/// which drops every state whose own relaxation cannot beat the best schedule. Rounds with a
/// larger core and longer lists follow, until one has left nothing out that could matter.
///
/// Time O(n log n) plus the states, which are few on most instances and nT at worst.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kBoundedDp;

}  // namespace tardy
