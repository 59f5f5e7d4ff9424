/// Bin Packing as one machine with release dates, and Partition as its case of two bins.
///
/// Job i is item i. Between two bins stands a separator job that is early at one time only, so all
/// jobs are early exactly when the items fit. Source: Kaul, Mnich and Molter, Theorem 2.
#pragma once

#include "tardy/reductions/reduction.hpp"

namespace tardy::reductions {

Reduction to_jobs(const BinPacking& problem);
SourceAnswer answer(const BinPacking& problem, const Instance& instance, const Result& result);

Reduction to_jobs(const Partition& problem);
SourceAnswer answer(const Partition& problem, const Instance& instance, const Result& result);

}  // namespace tardy::reductions
