/// Divisibility across several rows, which no relaxation can see.
#pragma once

#include "tardy/milp/exact/box.hpp"

namespace tardy::milp {

/// True if the rows that the box fixes have no solution in integers, however large. False if they
/// have one, or if they are too many or their numbers too large to tell.
bool lacks_integer_solution(const Model& model, const Box& box, Monitor& monitor);

}  // namespace tardy::milp
