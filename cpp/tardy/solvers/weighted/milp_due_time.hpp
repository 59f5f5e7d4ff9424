/// The MILP for 1 || sum w_j U_j with few due dates and few processing times.
///
/// Jobs with the same d and p form a type. An integer x_i counts the early jobs of type i, which
/// are its heaviest. The early jobs due by each date must fit before it.
///
/// At most d# p# integer variables, whatever the counts.
///
/// Source: Hermelin, Karhi, Pinedo and Shabtay, Section 2. The paper makes the convex cost linear
/// with tangent rows, whose constants can reach 2^106 here. This uses a continuous variable for
/// each job's tardy copies, which gives the same relaxation. GLPK replaces Lenstra's algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kMilpDueTime;

}  // namespace tardy
