/// The steps of every MILP algorithm: types, model, relaxation, search, rounding and the way back.
#pragma once

#include "tardy/milp/search.hpp"

namespace tardy::milp {

/// `outcome` must come from a logged search.
void narrate(const Formulation& formulation, const Outcome& outcome, Tracer trace);

}  // namespace tardy::milp
