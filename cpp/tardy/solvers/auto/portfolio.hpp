/// How `auto` chooses among the catalogue's methods.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

/// Whether a method that is sure to finish does so in about a millisecond.
bool is_instant(const Instance& instance);

/// The method that `run_portfolio` tries first, which is also the one that `auto` traces.
const Algorithm& first_choice(const Instance& instance, double memory_bytes);

/// Runs methods on one context until the answer is proved, or time or methods run out.
Result run_portfolio(const Instance& instance, Context& context);

}  // namespace tardy
