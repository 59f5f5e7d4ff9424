/// Takes a source problem through its reduction, a solver and the way back.
#pragma once

#include <gtest/gtest.h>

#include "support/expectations.hpp"
#include "tardy/reductions/reduction.hpp"

namespace tardy::testing {

inline SourceAnswer round_trip(const SourceProblem& problem, const std::string& algorithm) {
  const Reduction reduction = reduce(problem);
  EXPECT_EQ(reduction.roles.size(), reduction.instance.jobs.size());
  EXPECT_FALSE(reduction.summary.empty());
  SourceAnswer answer = map_back(problem, solve_with(algorithm, reduction.instance));
  EXPECT_FALSE(answer.summary.empty());
  return answer;
}

inline Numbers random_numbers(Random& random, Count count, std::int64_t most) {
  Numbers numbers(count);
  for (std::int64_t& number : numbers) number = random.between(0, most);
  return numbers;
}

inline std::int64_t sum_at(const Numbers& values, const Numbers& indices) {
  std::int64_t sum = 0;
  for (const std::int64_t index : indices) sum += values.at(index);
  return sum;
}

/// Every subset of 0, ..., count - 1.
inline std::vector<Numbers> subsets(std::size_t count) {
  std::vector<Numbers> all(std::size_t{1} << count);
  for (std::size_t mask = 0; mask < all.size(); ++mask) {
    for (std::size_t i = 0; i < count; ++i) {
      if ((mask >> i & 1U) != 0) all[mask].push_back(static_cast<std::int64_t>(i));
    }
  }
  return all;
}

inline Verdict verdict_of(bool yes) { return yes ? Verdict::yes : Verdict::no; }

}  // namespace tardy::testing
