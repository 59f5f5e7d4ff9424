/// The variables and rows of `forbidden-ilp`, and the way back to a schedule.
#pragma once

#include <memory>

#include "tardy/milp/formulation.hpp"

namespace tardy {

/// The rows cite the lines 3 to 8 of the script's pseudocode. `monitor` may be null.
std::unique_ptr<milp::Formulation> leap_model(const Instance& instance, const milp::Script& script,
                                              Monitor* monitor);

}  // namespace tardy
