/// Lagrangian bounds, annealing and an exact finish for P | r_j | sum w_j U_j.
///
/// With a multiplier u per job the machines part ways: the early weight is at most the sum of all u
/// plus m times the best one-machine pass with weights w - u. Annealing moves jobs along and
/// between machines. Labels hold the time at which each machine falls free. The parts are in
/// ../search.
///
/// A pass takes O(n^2 T) for a horizon T, whatever m is. The finish is exponential at worst.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kParallelSearch;

}  // namespace tardy
