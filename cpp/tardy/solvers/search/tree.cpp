#include "tardy/solvers/search/tree.hpp"

#include <cmath>
#include <utility>

#include "tardy/solvers/search/bounding.hpp"

namespace tardy::search {
namespace {

/// Many cheap branches do better than a few well-bounded ones.
constexpr int kPassesPerBranch = 4;
/// For a branch that cannot be split again.
constexpr int kPassesPerOrder = 48;
constexpr double kBranchStep = 4;
constexpr int kFirstWidth = 2;
constexpr double kLeastDoubt = 0.3;

bool comes_later(const Branch& a, const Branch& b) noexcept {
  return a.bound != b.bound ? a.bound < b.bound : a.parent < b.parent;
}

/// Adds what is settled at the root. False if the two disagree.
bool inherit(const Branch& root, Branch& branch) noexcept {
  for (std::size_t j = 0; j < root.fates.size(); ++j) {
    if (root.fates[j] == Fate::open) continue;
    if (branch.fates[j] != Fate::open && branch.fates[j] != root.fates[j]) return false;
    branch.fates[j] = root.fates[j];
  }
  return true;
}

}  // namespace

void Tree::push(Branch branch) {
  waiting_.push_back(std::move(branch));
  std::push_heap(waiting_.begin(), waiting_.end(), comes_later);
}

void Tree::grow(const Copies& root_copies, const Branch& root, double work) {
  const Scope stage = state_.context.trace().stage("Branch on jobs");
  if (!market_) {
    market_.emplace(state_.problem);
    push(root);
  }
  const double until = state_.work() + work;
  const double bytes_per_branch = 14.0 * state_.problem.size() + 3 * sizeof(Branch);
  const auto has_room = [&] {
    return bytes_per_branch * static_cast<double>(waiting_.size()) < state_.spare_bytes / 6;
  };
  while (!state_.is_solved() && state_.work() < until && has_room()) {
    std::pop_heap(waiting_.begin(), waiting_.end(), comes_later);
    Branch branch = std::move(waiting_.back());
    waiting_.pop_back();
    if (inherit(root, branch)) visit(root_copies, std::move(branch));
    state_.lower_bound_to(waiting_.empty() ? -1 : waiting_.front().bound);
  }
}

/// A few passes move the multipliers too little to see that a branch is overfull, or has too few
/// tasks left. The prices see it at once.
void Tree::price(Copies& copies, Branch& branch) {
  if (branch.bound <= state_.early) return;
  const Prices prices = market_->clear(branch.fates, state_.context);
  branch.bound = std::min(branch.bound, prices.bound);
  if (branch.bound <= state_.early) return;
  settle(state_.problem, prices, state_.early, branch.fates);
  copies.compact(branch.fates);
  Multipliers& multipliers = state_.multipliers;
  Branch repriced = branch;
  multipliers.reprice(prices, repriced);
  if (multipliers.evaluate(copies, repriced) < multipliers.evaluate(copies, branch)) {
    branch = std::move(repriced);
  }
}

void Tree::visit(Copies copies, Branch branch) {
  {
    const Scope muted = state_.context.trace().mute();
    price(copies, branch);
    eliminate(state_, story_, copies, branch);
    descend(state_, story_, copies, branch, branch.width > 0 ? kPassesPerOrder : kPassesPerBranch,
            kBranchStep);
    eliminate(state_, story_, copies, branch);
    finish(state_, story_, copies, branch, std::max(kFirstWidth, branch.width));
  }
  const int split = branch.bound > state_.early ? task_to_split(branch) : -1;
  story_.branched(branch, split);
  const int visit = visits_++;
  if (branch.bound <= state_.early) return;
  branch.parent = visit;
  if (split < 0) {
    // Only the order is left to find, or to rule out.
    branch.width = 4 * std::clamp(branch.width, 16, 1 << 20);
    push(std::move(branch));
    return;
  }
  branch.task = split;
  for (const Fate fate : {Fate::tardy, Fate::early}) {
    branch.fates[split] = fate;
    push(branch);
  }
}

/// A long task that the relaxation neither wants nor refuses.
int Tree::task_to_split(const Branch& branch) const noexcept {
  int split = -1;
  double most = -1;
  for (int j = 0; j < state_.problem.size(); ++j) {
    if (branch.fates[j] != Fate::open) continue;
    const double doubt =
        std::max(0.0F, std::min(branch.usage[j], 1 - branch.usage[j])) + kLeastDoubt;
    const double score =
        doubt * branch.gains[j] * std::pow(1.0 * branch.gains[j] / state_.multipliers.weight(j), 2);
    if (score <= most) continue;
    most = score;
    split = j;
  }
  return split;
}

}  // namespace tardy::search
