/// How the exact search divides a node.
#pragma once

#include <optional>

#include "tardy/milp/exact/relaxation.hpp"

namespace tardy::milp {

/// A variable with a narrower range than this is soon settled by splitting it.
inline constexpr int kFewValues = 8;

/// On the most deserving fractional integer, with a bonus for few values. Without one, or without
/// a solution of the relaxation, on the narrowest free variable. Nothing if all are fixed.
std::optional<Split> plain_split(const Model& model, const Box& box, const Relaxation& relaxation);

/// For a variable that stays fractional however often it is split, because the relaxation slides
/// along a tie. Takes a subject that rests on a bound and could make the variable whole, and asks
/// whether it stays there or leaves. Of those it takes the one with the fewest values worth
/// trying, given that the cost may rise by `gap`. Once all are fixed, divisibility decides.
std::optional<Split> probing_split(int variable, const Box& box, Relaxation& relaxation,
                                   double gap);

}  // namespace tardy::milp
