/// Solves and narrates any algorithm that is one recurrence.
#pragma once

#include <functional>

#include "tardy/run/context.hpp"
#include "tardy/solvers/table/table.hpp"

namespace tardy {

using MakeRecurrence = std::function<std::unique_ptr<const Recurrence>()>;
/// Gets the best early tasks and their total weight, while the panel "table" is still shown.
using TableAnswer = std::function<void(Schedule early, Weight early_weight)>;

/// Fills the table and traces back, with one step for each cell and for each row of the traceback.
void run_table(const Instance& instance, Monitor& monitor, const MakeRecurrence& make,
               const TableAnswer& answer);

/// `run_table` for a recurrence over the open tasks, ending with the proved result.
Result solve_by_table(const Instance& instance, Context& context, const MakeRecurrence& make);

}  // namespace tardy
