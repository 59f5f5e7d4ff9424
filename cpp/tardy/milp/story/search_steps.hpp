/// The step for each event of a search.
#pragma once

#include "tardy/milp/story/scene.hpp"

namespace tardy::milp {

/// Moves the scene to the event, and describes it.
void describe_event(Scene& scene, int index, Step& step);

}  // namespace tardy::milp
