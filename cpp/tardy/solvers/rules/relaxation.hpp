/// The linear relaxation of 1 || sum w_j U_j, in which part of a job may be early.
///
/// Add the tasks in due-date order, and on overload shed time from the one of least weight per
/// unit of time, the earliest due among equals. With several machines or release dates it still
/// gives a bound: the machines pool their time, and every task is released with the first.
#pragma once

#include "tardy/model/tasks.hpp"

namespace tardy {

struct Relaxation {
  std::vector<Time> early_time;  ///< By task: how much of p * count is early.
  std::vector<int> last_shed;    ///< By task: the best task that adding it cut into, or -1.
  double fraction = 0;           ///< At least what rounding down took from `early_weight`.
  Weight early_weight = 0;       ///< At least the early weight of any schedule of the tasks.
};

/// The tasks are open and in due-date order. Exact but for the rounding down of `early_weight`.
Relaxation relax(std::span<const Task> tasks, int machines = 1);

/// Early copies by task: the relaxation rounded down, with the time this frees spent on later
/// tasks.
std::vector<Count> rounded(std::span<const Task> tasks, const Relaxation& relaxation);

/// Whether a has less weight per unit of time than b, exactly.
bool is_less_dense(const Job& a, const Job& b) noexcept;

}  // namespace tardy
