/// The MILP for 1 || sum w_j U_j with few due dates and few weights.
///
/// Jobs with the same d and w form a type. An integer y_i counts the tardy jobs of type i, which
/// are its longest, and z_i is the time that the others take. The z_i due by each date must fit
/// before it.
///
/// At most d# w# integer variables, whatever the counts.
///
/// Source: Hermelin, Karhi, Pinedo and Shabtay, Section 3. The paper makes the convex z_i linear
/// with tangent rows, whose constants can reach 2^106 here. This uses a continuous variable for
/// each job's early copies, which gives the same relaxation. GLPK replaces Lenstra's algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kMilpDueWeight;

}  // namespace tardy
