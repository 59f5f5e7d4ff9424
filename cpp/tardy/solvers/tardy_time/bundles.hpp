/// The jobs of a ΣpU instance as single items, each of which is early or tardy as a whole.
#pragma once

#include <string>

#include "tardy/model/tasks.hpp"

namespace tardy {

/// The open tasks, with the copies of each in bundles of 1, 2, 4, ... and a rest. On one machine
/// that loses nothing, since any number of copies is a choice of bundles.
std::vector<Task> bundles(const Instance& instance);

inline Time length_of(const Task& bundle) noexcept { return bundle.p * bundle.count; }

/// "A", or "4×A" for four copies.
std::string bundle_name(const Instance& instance, const Task& bundle);

/// The greatest load that early jobs can put on a machine. The tasks are in due-date order.
Time horizon_of(std::span<const Task> tasks) noexcept;

}  // namespace tardy
