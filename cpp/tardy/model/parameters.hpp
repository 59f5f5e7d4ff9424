/// The numbers that decide which class an instance is in, and what it costs to solve.
#pragma once

#include <string>

#include "tardy/model/instance.hpp"

namespace tardy {

bool has_release_dates(const Instance& instance) noexcept;
bool has_equal_weights(const Instance& instance) noexcept;
/// Ignores zero-length jobs, which take no machine time.
bool has_equal_lengths(const Instance& instance) noexcept;
bool weights_equal_lengths(const Instance& instance) noexcept;

/// How many values a field takes, as in `distinct_values(instance, &Job::p)`.
int distinct_values(const Instance& instance, std::int64_t Job::*field);

/// Three-field notation, such as "1|r|ΣwU".
std::string notation(const Instance& instance);

}  // namespace tardy
