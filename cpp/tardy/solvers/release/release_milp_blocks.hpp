/// The MILP for 1 | r_j | sum w_j U_j with few processing times, weights and due dates, or by the
/// mirror few release dates.
///
/// Jobs with the same p, w and d form a type, and are used in release order. There is a block for
/// each due date, and an integer x counts a type's jobs in a block. A block ends after the one
/// before it, and late enough after each release date for the jobs that are not released sooner.
///
/// At most p# w# d#^2 counts and d# min(r#, p_max) binaries, whatever the jobs' counts.
///
/// Source: Kaul, Mnich and Molter, Theorem 4. In its constraint (11) one type's negative term can
/// cancel another's load, so each term is cut off at 0 here. One model with binaries replaces the
/// paper's guesses, and so does not keep its bound on the integer variables.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kReleaseMilpBlocks;

}  // namespace tardy
