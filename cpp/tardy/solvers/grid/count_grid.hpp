/// The states of a DP that counts the early jobs of each weight, or of each length.
#pragma once

#include "tardy/model/tasks.hpp"
#include "tardy/solvers/grid/grid.hpp"

namespace tardy {

/// One axis for each value of the field, in rising order and with that value as its unit. An axis
/// stops at the most copies that could end on one machine by their latest due date.
Grid count_grid(std::span<const Task> tasks, std::int64_t Job::*field);

/// The axis of such a grid that has this unit.
int axis_of(const Grid& grid, std::int64_t unit) noexcept;

/// The units of all axes, as "2, 3, 5".
std::string units_of(const Grid& grid);

}  // namespace tardy
