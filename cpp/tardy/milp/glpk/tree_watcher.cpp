#include "tardy/milp/glpk/tree_watcher.hpp"

#include <algorithm>
#include <utility>

namespace tardy::milp {
namespace {

/// The log's number plus one. GLPK starts it at 0.
int& tag_of(glp_tree* tree, int node) { return *static_cast<int*>(glp_ios_node_data(tree, node)); }

}  // namespace

void TreeWatcher::look_at_open_nodes(glp_tree* tree) {
  if (!log_.enabled()) return;
  int next = current_ < 0 ? log_.add_root(Event::Type::glpk_root) : new_child_;
  new_child_ = -1;
  std::vector<int> active;
  for (int node = glp_ios_next_node(tree, 0); node != 0; node = glp_ios_next_node(tree, node)) {
    // GLPK lists new nodes last, the lower child first.
    int& tag = tag_of(tree, node);
    if (tag == 0) tag = ++next;
    active.push_back(tag - 1);
  }
  std::erase_if(open_, [&](int node) {
    return std::find(active.begin(), active.end(), node) != active.end();
  });
  close_all();
  open_ = std::move(active);
}

void TreeWatcher::enter_node(glp_tree* tree) {
  if (!log_.enabled()) return;
  int& tag = tag_of(tree, glp_ios_curr_node(tree));
  if (new_child_ >= 0) {
    const Split& split = log_.nodes[new_child_].split;
    const double lower = glp_get_col_lb(glp_ios_get_prob(tree), split.subject + 1);
    const int side = lower > static_cast<double>(split.threshold) ? 1 : 0;
    const int hopeless = new_child_ + 1 - side;
    tag = std::exchange(new_child_, -1) + side + 1;
    std::erase(open_, hopeless);
    log_.close(hopeless);
  }
  current_ = tag - 1;
}

void TreeWatcher::split(const Split& split, double value) {
  if (!log_.enabled()) return;
  new_child_ = log_.add_split(current_, Event::Type::split, split, value);
  std::erase(open_, current_);
  open_.push_back(new_child_);
  open_.push_back(new_child_ + 1);
}

void TreeWatcher::close_all() {
  if (std::erase(open_, current_) > 0) log_.close(current_);
  for (const int node : open_) log_.close(node);
  open_.clear();
}

}  // namespace tardy::milp
