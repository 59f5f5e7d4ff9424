/// The tree of a divide and conquer that cuts a list in half until single items are left.
#pragma once

#include <vector>

namespace tardy {

struct TreeNode {
  int first = 0;  ///< The node covers the items from this one to `last`.
  int last = 0;
  int parent = -1;
  int left = -1;
  int right = -1;

  bool is_leaf() const noexcept { return first == last; }
};

struct HalvingTree {
  /// There is at least one item.
  explicit HalvingTree(int items);

  std::vector<TreeNode> nodes;  ///< Each before its children. The root is node 0.
  std::vector<int> bottom_up;   ///< Each node after its children, from left to right.
};

}  // namespace tardy
