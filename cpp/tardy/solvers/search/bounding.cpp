#include "tardy/solvers/search/bounding.hpp"

namespace tardy::search {
namespace {

/// Makes the tasks with no copy tardy. The branch is empty if one of them has to be early.
void settle_tasks_without_copies(const Copies& copies, Branch& branch) {
  std::vector<char> has_copy(branch.fates.size());
  for (const Copy& copy : copies.list) has_copy[copy.task] = 1;
  for (std::size_t j = 0; j < has_copy.size(); ++j) {
    if (has_copy[j] != 0) continue;
    if (branch.fates[j] == Fate::early) branch.bound = -1;
    branch.fates[j] = Fate::tardy;
  }
}

}  // namespace

void descend(State& state, Story& story, const Copies& copies, Branch& branch, int passes,
             double step) {
  if (branch.bound <= state.early) return;
  const Scope stage = state.context.trace().stage("Adjust the multipliers");
  state.multipliers.descend(copies, branch, state.early, passes, step, [&](std::int64_t bound) {
    if (branch.is_root()) state.lower_bound_to(branch.bound);
    story.passed(copies, bound);
  });
}

void eliminate(State& state, Story& story, Copies& copies, Branch& branch) {
  if (branch.bound <= state.early) return;
  Multipliers& multipliers = state.multipliers;
  const std::int64_t bound = multipliers.evaluate(copies, branch);
  if (bound == Multipliers::kNoBound || branch.bound <= state.early) return;
  const std::int64_t slack = bound - multipliers.needed_to_beat(state.early);
  state.pass.narrow(copies, state.pass.best() - slack);
  story.narrowed(copies);
  // A schedule that leaves a task out forfeits its multiplier.
  for (int j = 0; j < state.problem.size(); ++j) {
    if (branch.fates[j] == Fate::open && multipliers.weight(j) - branch.gains[j] > slack) {
      branch.fates[j] = Fate::early;
    }
  }
  copies.compact(branch.fates);
  settle_tasks_without_copies(copies, branch);
}

double finish(State& state, Story& story, const Copies& copies, Branch& branch, int width) {
  if (branch.bound <= state.early) return 0;
  const std::int64_t bound = state.multipliers.evaluate(copies, branch);
  if (bound == Multipliers::kNoBound || branch.bound <= state.early) return 0;
  const Scope stage = state.context.trace().stage("Extend partial schedules");
  const Weight before = state.early;
  LabelSearch search(state.problem, copies, branch, state.multipliers, state.pass, state.early,
                     state.context);
  const auto watch = [&](int block) {
    if (block < 0) return story.labelling(search, width);
    story.extended(copies, search, block);
  };
  state.offer(search.run(width, state.spare_bytes / 3, watch));
  if (search.complete()) branch.bound = state.early;
  if (branch.is_root()) state.lower_bound_to(branch.bound);
  story.labelled(search, before);
  return search.crowding();
}

}  // namespace tardy::search
