/// Follows GLPK's tree from its callbacks, and writes it into a log.
///
/// GLPK does not report that it drops a node, nor that it found one side of a split hopeless and
/// went on with the other in place. Both show in what its next callback finds.
#pragma once

#include <glpk.h>

#include "tardy/milp/search_log.hpp"

namespace tardy::milp {

/// Each of GLPK's nodes must have room for an int of data.
class TreeWatcher {
 public:
  explicit TreeWatcher(SearchLog& log) noexcept : log_(log) {}

  /// The log's number for the node that GLPK is working on.
  int current() const noexcept { return current_; }

  /// For GLP_ISELECT.
  void look_at_open_nodes(glp_tree* tree);
  /// For GLP_IPREPRO.
  void enter_node(glp_tree* tree);
  /// For GLP_IBRANCH.
  void split(const Split& split, double value);
  /// For the end of a search that ran its course.
  void close_all();

 private:
  SearchLog& log_;
  std::vector<int> open_;
  int current_ = -1;
  int new_child_ = -1;  ///< The lower child of a split that GLPK has yet to carry out.
};

}  // namespace tardy::milp
