/// Every algorithm of the library.
#pragma once

#include "tardy/solvers/algorithm.hpp"

namespace tardy {

std::span<const Algorithm* const> catalogue() noexcept;

/// Throws invalid-input, with the list of ids, for an unknown one.
const Algorithm& find_algorithm(std::string_view id);

/// A sentence that names the other exact algorithms that apply and fit in memory.
std::string alternatives(std::string_view id, const Instance& instance, double memory_bytes);

/// The algorithm, once it is known to apply to the prepared instance and to fit in memory. Throws
/// not-applicable or too-large, and names what to use instead.
const Algorithm& admit(std::string_view id, const Instance& instance, double memory_bytes);

}  // namespace tardy
