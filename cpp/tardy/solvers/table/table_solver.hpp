/// Solves and narrates any algorithm that is one recurrence.
#pragma once

#include <functional>

#include "tardy/solvers/table/table.hpp"
#include "tardy/solvers/table/traceback.hpp"

namespace tardy {

using MakeRecurrence = std::function<std::unique_ptr<const Recurrence>()>;
/// Gets the best early tasks, their total weight and their path, while the panel "table" is still
/// shown.
using TableAnswer = std::function<void(Schedule early, Weight early_weight, const MarkPath& path)>;

/// Fills the table and traces back, with one step for each cell and for each row of the traceback.
void run_table(const Instance& instance, Monitor& monitor, const MakeRecurrence& make,
               const TableAnswer& answer);

/// `run_table` for a recurrence over the open tasks, ending with the proved result.
Result solve_by_table(const Instance& instance, Context& context, const MakeRecurrence& make);

}  // namespace tardy
