/// The algorithm `auto`, which answers every valid instance.
///
/// It simplifies the instance into independent parts, and gives each to the methods that suit it
/// until one proves its answer. Short of time or memory, it returns a schedule and a true bound.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kAuto;

}  // namespace tardy
