/// The MILP for 1 || sum w_j U_j with few processing times and few weights.
///
/// Jobs with the same p and w form a type. Only y_i, the tardy jobs of type i, is an integer. How
/// the early ones spread over the due dates may be fractional, because the rounding moves them to
/// the type's latest due dates, which breaks no constraint and makes every value whole.
///
/// At most p# w# integer variables, whatever the counts.
///
/// Source: Hermelin, Karhi, Pinedo and Shabtay, Section 4. There are up to p# w# types, not
/// p# + w#, and the rounding also has to cover a type with no tardy job. GLPK replaces Lenstra's
/// algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kMilpTimeWeight;

}  // namespace tardy
