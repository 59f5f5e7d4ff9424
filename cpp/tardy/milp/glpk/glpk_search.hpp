/// GLPK's own branch and bound, for a model in the trusted range.
#pragma once

#include "tardy/milp/search.hpp"

namespace tardy::milp {

/// True if it proved the optimum. False if GLPK aborted, failed, stalled, or called a point a
/// solution that is none: what it found until then stays in `search`. Throws Interrupted.
bool glpk_search(Search& search);

}  // namespace tardy::milp
