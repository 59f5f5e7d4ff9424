/// A scheduling problem: jobs, machines and what to minimise.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tardy {

using Time = std::int64_t;
using Weight = std::int64_t;
using Count = std::int64_t;

/// The latest date plus all processing time, and the total weight, stay within this.
inline constexpr std::int64_t kMaxTotal = (std::int64_t{1} << 53) - 1;
/// The most job rows, forbidden instants or machines.
inline constexpr int kMaxRows = 2'000'000;

enum class Objective { weighted_tardy, tardy_time, tardy_count, makespan };

struct Job {
  Time p = 0;       ///< Processing time.
  Time d = 0;       ///< Due date.
  Weight w = 1;     ///< Weight.
  Time r = 0;       ///< Release date.
  Count count = 1;  ///< Identical copies.
};

struct Instance {
  Objective objective = Objective::weighted_tardy;
  int machines = 1;
  std::vector<Job> jobs = {};
  std::vector<Time> forbidden = {};     ///< Instants at which no job may start or end.
  std::vector<std::string> names = {};  ///< By job. May be shorter than `jobs`.
};

/// The job's own name, or "J1", "J2", ...
std::string job_name(const Instance& instance, int job);

/// Validates the instance and returns the form that solvers take: `w` is what a tardy copy costs
/// under the objective, and the forbidden instants are sorted and distinct. Throws Error.
Instance prepared(Instance instance);

}  // namespace tardy
