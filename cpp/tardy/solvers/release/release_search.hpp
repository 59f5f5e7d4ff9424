/// Lagrangian bounds, annealing and an exact finish for 1 | r_j | sum w_j U_j.
///
/// Each job gets a copy ahead of each job nested in its window, and some optimal schedule runs
/// copies in one fixed order. With a multiplier on "at most one copy", a Lawler-Moore pass over the
/// copies bounds the optimum, and deletes those that no better schedule can use. Labels that
/// remember which jobs have run, and branching on jobs, close the gap. The parts are in ../search.
///
/// A pass takes O(n^2 T) for a horizon T, which is coarsened where it is long. The finish is
/// exponential at worst. Memory is O(n^2 + nT), and what does not fit is left out.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kReleaseSearch;

}  // namespace tardy
