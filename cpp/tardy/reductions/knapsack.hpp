/// Knapsack and Subset Sum as one machine with one due date: job i is item i, and it is early
/// exactly when the item is packed.
#pragma once

#include "tardy/reductions/reduction.hpp"

namespace tardy::reductions {

Reduction to_jobs(const Knapsack& problem);
SourceAnswer answer(const Knapsack& problem, const Instance& instance, const Result& result);

Reduction to_jobs(const SubsetSum& problem);
SourceAnswer answer(const SubsetSum& problem, const Instance& instance, const Result& result);

}  // namespace tardy::reductions
