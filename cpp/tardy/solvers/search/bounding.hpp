/// The three things that a search does with the copies of a branch.
#pragma once

#include "tardy/solvers/search/story.hpp"

namespace tardy::search {

/// Improves the multipliers over some passes.
void descend(State& state, Story& story, const Copies& copies, Branch& branch, int passes,
             double step);

/// Deletes the copies, and settles the tasks, that the bound rules out.
void eliminate(State& state, Story& story, Copies& copies, Branch& branch);

/// Runs the labels at this width. If that is a proof, the branch's bound falls to the best plan.
/// Returns the share of the blocks at which labels were cut.
double finish(State& state, Story& story, const Copies& copies, Branch& branch, int width);

}  // namespace tardy::search
