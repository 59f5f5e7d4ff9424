/// The MILP for P | r_j, p_j = p | sum w_j U_j with few release dates, or by the mirror few due
/// dates.
///
/// A machine need only wait for a release date, so the dates that it waits for fix all its starts.
/// An integer counts the machines with each such plan. Giving the jobs their starts is then an
/// assignment problem, which needs no integer variables.
///
/// Fewer than 2^r# integer variables, whatever the counts.
///
/// Source: Heeger and Molter, Theorem 10. Starts that suit the same jobs share one row here, and
/// plans that another one dominates are left out. GLPK replaces Lenstra's algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kEqualMilp;

}  // namespace tardy
