/// A branch and bound whose every conclusion holds in exact arithmetic.
///
/// GLPK's simplex only suggests: a point to round, a variable to split, prices to bound with. A
/// node is closed by integer reasoning on its bounds (box.hpp, lattice.hpp) or by a safe bound
/// (prices.hpp). Where the simplex fails, the node is split blindly, so the search still ends.
#pragma once

#include "tardy/milp/search.hpp"

namespace tardy::milp {

/// Runs until the optimum is proved or the tree fills the memory limit. Throws Interrupted.
void exact_search(Search& search);

}  // namespace tardy::milp
