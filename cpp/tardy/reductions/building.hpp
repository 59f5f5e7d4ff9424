/// What the reductions share: checks of their input, and adding a job with its name and role.
#pragma once

#include "tardy/model/error.hpp"
#include "tardy/reductions/reduction.hpp"
#include "tardy/util/text.hpp"

namespace tardy::reductions {

[[noreturn]] void refuse(const std::string& message);

/// Refuses a value under `least` or over 2^53 - 1. `field` names it.
void check_value(std::string_view field, std::int64_t value, std::int64_t least = 0);

/// Checks each value, and that the sum is at most 2^53 - 1.
std::int64_t checked_sum(std::string_view field, const Numbers& values);

/// Throws too-large past kMostReducedJobs.
void check_job_count(double jobs);

/// Refuses a problem whose latest date plus all processing time would pass 2^53 - 1.
void check_horizon(Time latest_date, Time total_time);

void add_job(Reduction& reduction, const Job& job, std::string name, std::string role);

/// Ends the summary of an answer that is neither yes nor no.
inline constexpr const char* kUnprovedAdvice = "Solve with an exact method, or with more time.";

}  // namespace tardy::reductions
