/// The steps of every MILP algorithm: types, model, relaxation, search, rounding and the way back.
#pragma once

#include "tardy/milp/story/scene.hpp"

namespace tardy::milp {

/// The scene's outcome must come from a logged search. Leaves the scene as its last step shows it.
void narrate(Scene& scene, Tracer trace);

}  // namespace tardy::milp
