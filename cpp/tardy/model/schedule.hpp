/// Schedules, and the checker that every one passes before it leaves the library.
#pragma once

#include <vector>

#include "tardy/model/instance.hpp"

namespace tardy {

/// `count` copies of one job, back to back on one machine.
struct Run {
  int job = 0;
  int machine = 0;
  Time start = 0;
  Count count = 1;

  bool operator==(const Run&) const = default;
};

using Schedule = std::vector<Run>;

/// How many copies of the run end by the job's due date.
Count early_copies(const Job& job, const Run& run) noexcept;

/// Adds every copy that `partial` leaves out: zero-length jobs at their release dates, the rest
/// after it. Sorts by machine and start, and joins adjacent runs of one job.
Schedule completed(const Instance& instance, Schedule partial);

/// The objective of a whole schedule for a prepared instance, in integer arithmetic. Throws an
/// internal Error if a copy is missing or extra, starts too soon, overlaps another, or starts or
/// ends on a forbidden instant.
Weight checked_objective(const Instance& instance, const Schedule& schedule);

}  // namespace tardy
