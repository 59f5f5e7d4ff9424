/// Numbers the vectors of a box, so that a table over several counts or loads is one flat array.
#pragma once

#include <string>
#include <vector>

#include "tardy/trace/panel.hpp"

namespace tardy {

/// One coordinate, from 0 to `size - 1`. Each step along it adds `unit` to the vector's total.
struct Dimension {
  Index size = 1;
  std::int64_t unit = 0;
};

/// The last coordinate varies fastest.
class Grid {
 public:
  explicit Grid(std::vector<Dimension> dimensions);

  /// The number of vectors. Check it against the memory limit before using any index.
  double volume() const noexcept { return volume_; }
  Index size() const noexcept { return static_cast<Index>(volume_); }

  int rank() const noexcept { return static_cast<int>(dimensions_.size()); }
  const Dimension& operator[](int axis) const noexcept { return dimensions_[axis]; }
  Index stride(int axis) const noexcept { return strides_[axis]; }

  Index coordinate(Index index, int axis) const noexcept;
  std::int64_t total(Index index) const noexcept;

  /// "1,0,2".
  std::string label(Index index) const;
  /// The axes for a panel, each named by `pattern` with its unit in the slot.
  std::vector<Axis> axes(std::string_view pattern) const;

 private:
  std::vector<Dimension> dimensions_;
  std::vector<Index> strides_;
  double volume_ = 1;
};

/// Visits the vectors of a grid in index order, in amortised constant time and with no division.
class GridWalk {
 public:
  explicit GridWalk(const Grid& grid) : grid_(grid), coordinates_(grid.rank()) {}

  Index operator[](int axis) const noexcept { return coordinates_[axis]; }
  std::int64_t total() const noexcept { return total_; }

  void advance() noexcept {
    for (int axis = grid_.rank() - 1; axis >= 0; --axis) {
      const Dimension& dimension = grid_[axis];
      total_ += dimension.unit;
      if (++coordinates_[axis] < dimension.size) return;
      total_ -= dimension.unit * dimension.size;
      coordinates_[axis] = 0;
    }
  }

 private:
  const Grid& grid_;
  std::vector<Index> coordinates_;
  std::int64_t total_ = 0;
};

}  // namespace tardy
