#include "tardy/solvers/grid/grid.hpp"

namespace tardy {

Grid::Grid(std::vector<Dimension> dimensions)
    : dimensions_(std::move(dimensions)), strides_(dimensions_.size()) {
  for (int axis = rank() - 1; axis >= 0; --axis) {
    strides_[axis] = volume_ < static_cast<double>(kInfinity) ? size() : kInfinity;
    volume_ *= static_cast<double>(dimensions_[axis].size);
  }
}

Index Grid::coordinate(Index index, int axis) const noexcept {
  return index / strides_[axis] % dimensions_[axis].size;
}

std::int64_t Grid::total(Index index) const noexcept {
  std::int64_t sum = 0;
  for (int axis = 0; axis < rank(); ++axis) sum += coordinate(index, axis) * dimensions_[axis].unit;
  return sum;
}

std::string Grid::label(Index index) const {
  if (rank() == 0) return "0";
  std::string out;
  for (int axis = 0; axis < rank(); ++axis) {
    out += text(axis == 0 ? "{}" : ",{}", coordinate(index, axis));
  }
  return out;
}

std::vector<Axis> Grid::axes(std::string_view pattern) const {
  std::vector<Axis> named(rank() > 1 ? rank() : 0);
  for (std::size_t axis = 0; axis < named.size(); ++axis) {
    named[axis] = {text(pattern, dimensions_[axis].unit), dimensions_[axis].size};
  }
  return named;
}

}  // namespace tardy
