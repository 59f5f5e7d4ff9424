/// Baptiste's dynamic program over resource profiles, for P | r_j, p_j = p | sum w_j U_j.
///
/// A profile is a sorted vector with a time for each machine. W[k][a, b] is the most early weight
/// that fits between the profiles a and b, from those of the first k jobs by due date that are
/// released in [a_m - p, b_1). If job k starts at x_1 when the profile is x, the jobs released
/// before x_1 can all go before it and the rest after it:
///   W[k][a, b] = max(W[k-1][a, b], max over x of W[k-1][a, x] + w_k + W[k-1][x', b]),
/// where x' = (x_2, ..., x_m, x_1 + p).
///
/// Time O(n |X|^3) for the set X of profiles. Source: Heeger and Molter, Theorem 8 and Lemma 9.
/// Departures: X holds only profiles that a left-shifted schedule can have, and only the cells
/// that the answer depends on are filled.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

extern const Algorithm kEqualDp;

}  // namespace tardy
