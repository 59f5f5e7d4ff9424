/// Branch and bound on whether a task is early.
///
/// With wide windows many orders of the same tasks are equally good, which swamps the labels, and
/// what is hard is the choice of tasks, as in a knapsack. Settling that choice lets the bound bite.
#pragma once

#include <optional>

#include "tardy/solvers/search/story.hpp"

namespace tardy::search {

class Tree {
 public:
  Tree(State& state, Story& story) : state_(state), story_(story) {}

  /// Visits the branches of highest bound for about `work` operations. A later call goes on, with
  /// what the root has learnt meanwhile.
  void grow(const Copies& root_copies, const Branch& root, double work);

 private:
  void visit(Copies copies, Branch branch);
  void price(Copies& copies, Branch& branch);
  int task_to_split(const Branch& branch) const noexcept;
  void push(Branch branch);

  State& state_;
  Story& story_;
  std::optional<TimeMarket> market_;
  std::vector<Branch> waiting_;  ///< A heap.
  int visits_ = 0;
};

}  // namespace tardy::search
