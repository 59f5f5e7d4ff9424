/// A dynamic program for 1 | r_j | sum w_j U_j that is pseudo-polynomial for a fixed number r# of
/// release dates, or of due dates by the mirror.
///
/// The release dates cut time into segments, and within one the early jobs run in due-date order.
/// For each guess of when the segments start, W[j][t] is the most early weight among the first j
/// jobs that puts the load t_l in each segment l.
///
/// Time O(p_max^r# n (n p_max)^r# r#). Source: Kaul, Mnich and Molter, Theorem 5. Departures: a
/// segment starts 0 to p_max - 1 after its release date, not 1 to p_max; the first starts on it;
/// starts never decrease; and a job may always be late.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kReleaseDp;

}  // namespace tardy
