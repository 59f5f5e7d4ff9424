#include "tardy/solvers/grid/count_grid.hpp"

#include <algorithm>

#include "tardy/util/order.hpp"

namespace tardy {

Grid count_grid(std::span<const Task> tasks, std::int64_t Job::*field) {
  const std::vector<int> order = order_by(tasks, [field](const Task& task) { return task.*field; });
  std::vector<Dimension> dimensions;
  for (std::size_t i = 0; i < order.size();) {
    const std::int64_t value = tasks[order[i]].*field;
    Count copies = 0;
    Time shortest = kMaxTotal;
    Time latest = 0;
    for (; i < order.size() && tasks[order[i]].*field == value; ++i) {
      const Task& task = tasks[order[i]];
      copies += task.count;
      shortest = std::min(shortest, task.p);
      latest = std::max(latest, task.d);
    }
    dimensions.push_back({std::min(copies, latest / shortest) + 1, value});
  }
  return Grid(std::move(dimensions));
}

int axis_of(const Grid& grid, std::int64_t unit) noexcept {
  int axis = 0;
  while (grid[axis].unit != unit) ++axis;
  return axis;
}

std::string units_of(const Grid& grid) {
  std::vector<std::int64_t> units(grid.rank());
  for (int axis = 0; axis < grid.rank(); ++axis) units[axis] = grid[axis].unit;
  return units.empty() ? "none" : join(units);
}

}  // namespace tardy
