#include "tardy/reductions/building.hpp"

namespace tardy::reductions {

void refuse(const std::string& message) { throw Error(ErrorCode::invalid_input, message); }

void check_value(std::string_view field, std::int64_t value, std::int64_t least) {
  if (value >= least && value <= kMaxTotal) return;
  refuse(text("{} is {}. Give a whole number from {} to 2^53 - 1.", field, value, least));
}

std::int64_t checked_sum(std::string_view field, const Numbers& values) {
  check_job_count(static_cast<double>(values.size()));
  std::int64_t sum = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    check_value(text("{}[{}]", field, i), values[i]);
    sum += values[i];
    if (sum > kMaxTotal) refuse(text("The {} add up to over 2^53 - 1. Scale them down.", field));
  }
  return sum;
}

void check_job_count(double jobs) {
  if (jobs <= kMostReducedJobs) return;
  throw Error(ErrorCode::too_large,
              text("The reduction would make {} jobs, and the limit is {}. Use a smaller problem.",
                   jobs, kMostReducedJobs));
}

void check_horizon(Time latest_date, Time total_time) {
  if (latest_date + total_time <= kMaxTotal) return;
  refuse("The sizes and the room for them add up to over 2^53 - 1. Scale them down.");
}

void add_job(Reduction& reduction, const Job& job, std::string name, std::string role) {
  reduction.instance.jobs.push_back(job);
  reduction.instance.names.push_back(std::move(name));
  reduction.roles.push_back(std::move(role));
}

}  // namespace tardy::reductions
