#include "tardy/convolution/halving_tree.hpp"

namespace tardy {
namespace {

void grow(HalvingTree& tree, int index, TreeNode node, int& finished) noexcept {
  if (!node.is_leaf()) {
    const int middle = (node.first + node.last) / 2;
    node.left = index + 1;
    node.right = index + 2 * (middle - node.first + 1);
    grow(tree, node.left, {node.first, middle, index}, finished);
    grow(tree, node.right, {middle + 1, node.last, index}, finished);
  }
  tree.nodes[index] = node;
  tree.bottom_up[finished++] = index;
}

}  // namespace

HalvingTree::HalvingTree(int items) : nodes(2 * items - 1), bottom_up(nodes.size()) {
  int finished = 0;
  grow(*this, 0, {0, items - 1}, finished);
}

}  // namespace tardy
