/// SumsetScheduler for Pm || sum p_j U_j.
///
/// As `sumset`, on sets of vectors that hold each machine's load. A job adds its length to one
/// machine or to none, and a set is cut at the due date in every coordinate. A vector is packed
/// into one exponent, so that a product in m variables is a product in one.
///
/// Time Õ(P^m d#) and memory Õ(P^m) for a fixed m. The packing costs a factor of 2^m.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kParallelSumset;

}  // namespace tardy
