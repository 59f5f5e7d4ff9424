/// Time running backwards, which swaps release and due dates and keeps the optimum.
///
/// Source: Kaul, Mnich and Molter, Observation 1; Heeger and Molter, Observation 1.
#pragma once

#include "tardy/model/schedule.hpp"

namespace tardy {

/// Job j gets the window [H - d_j, H - r_j], where H is the latest date. Indices are kept.
Instance mirrored(const Instance& instance);

/// The early copies of a schedule for `mirrored(instance)`, as a partial schedule for `instance`
/// with every run moved as far left as it can go.
Schedule mirrored_back(const Instance& instance, const Schedule& schedule);

}  // namespace tardy
