/// The integer program for 1 | FSE | Cmax whose size does not grow with the counts.
///
/// Waiting is written as optional jobs, so the machine is never idle. Integers count the jobs of
/// each length that end before each forbidden instant, and binaries choose the job that runs
/// across it.
///
/// O(sk + k^2) variables and O(sk^2) rows for s lengths and k instants.
///
/// Source: Gabay, Rapine and Brauner, Section 3. As printed it has no solution if 0 is forbidden,
/// so time starts at the first allowed instant. Consecutive instants count as one barrier, which
/// leaves one useful optional job across each. GLPK replaces Eisenbrand's algorithm.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kForbiddenIlp;

}  // namespace tardy
