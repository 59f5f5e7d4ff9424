/// The MILP for 1 | r_j | sum w_j U_j with few processing times, release dates and due dates.
///
/// Jobs with the same p, r and d form a type. For dates a < b, an integer x counts the type's jobs
/// for which [a, b] is the narrowest interval between dates that holds them. At most one job runs
/// across a date, and no interval holds more work than its length.
///
/// O(p# r# d# (r# + d#)) integer variables, whatever the counts.
///
/// Source: Kaul, Mnich and Molter, Theorem 3. As printed, constraint (2) lets a job use an interval
/// that only touches its window; here the interval must lie inside it. GLPK replaces Lenstra's
/// algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kReleaseMilpIntervals;

}  // namespace tardy
