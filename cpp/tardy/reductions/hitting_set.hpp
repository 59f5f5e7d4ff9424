/// Hitting Set as jobs of one length on k machines, each of which picks one of n elements.
///
/// Time is cut into slots of length 2n, one for each set, and a machine picks element i by starting
/// its jobs i into their slots. A slot has a job for each element of its set and k - 1 fillers, so
/// it is full only if some machine picks from the set. A machine can move on to a later element,
/// but at most n - 1 times, so of k(n - 1) + 1 rounds of all the slots, one has no move.
///
/// Source: Heeger and Molter, Theorem 3.
#pragma once

#include "tardy/reductions/reduction.hpp"

namespace tardy::reductions {

Reduction to_jobs(const HittingSet& problem);
SourceAnswer answer(const HittingSet& problem, const Instance& instance, const Result& result);

}  // namespace tardy::reductions
