/// Checks that the algorithms for ΣpU share.
#pragma once

#include <gtest/gtest.h>

#include "support/expectations.hpp"

namespace tardy::testing {

struct TardyTimeShape {
  int jobs = 0;
  Time max_p = 0;
  int dates = 0;
  int machines = 1;
};

/// Most lengths share a divisor, which leaves gaps among the totals. Some jobs have copies.
inline Instance tardy_time_instance(Random& random, const TardyTimeShape& shape) {
  Instance instance{Objective::tardy_time, shape.machines};
  const Time divisor = random.between(1, 3);
  Time length = 0;
  for (int j = 0; j < shape.jobs; ++j) {
    Job job{random.between(1, shape.max_p / divisor) * divisor + random.one_in(shape.jobs)};
    if (random.one_in(10)) job.count = random.between(2, 9);
    length += job.p * job.count / shape.machines;
    instance.jobs.push_back(job);
  }
  std::vector<Time> dates(shape.dates);
  for (Time& date : dates) date = random.between(length / 20, length * 3 / 4);
  for (Job& job : instance.jobs) job.d = dates[random.between(0, shape.dates - 1)];
  return instance;
}

/// Expects the optimum that `peer` proves, on instances too large for exhaustive search.
inline void expect_agreement(const std::string& algorithm, const std::string& peer, int rounds,
                             const TardyTimeShape& shape,
                             ConvolutionMethod method = ConvolutionMethod::fastest) {
  Random random(shape.jobs + shape.dates);
  for (int round = 0; round < rounds; ++round) {
    const Instance instance = tardy_time_instance(random, shape);
    const Result result = solve_with(algorithm, instance, {.convolution = method});
    const Result expected = solve_with(peer, instance);
    ASSERT_TRUE(result.optimal() && expected.optimal()) << to_json(instance);
    ASSERT_EQ(result.objective, expected.objective) << to_json(instance);
  }
}

}  // namespace tardy::testing
