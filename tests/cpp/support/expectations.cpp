#include "support/expectations.hpp"

#include <gtest/gtest.h>

#include "support/exhaustive.hpp"
#include "tardy/solvers/catalogue.hpp"

namespace tardy::testing {

Result solve_with(const std::string& algorithm, const Instance& instance, Options options) {
  options.algorithm = algorithm;
  return solve(instance, options);
}

void expect_matches_exhaustive(const std::string& algorithm, int rounds, const Size& size,
                               const Options& options) {
  Random random(static_cast<std::uint64_t>(rounds) * 31 + size.copies);
  const unsigned needs = find_algorithm(algorithm).needs;
  for (int round = 0; round < rounds; ++round) {
    const Instance instance = random_instance(random, needs, size);
    Result result;
    ASSERT_NO_THROW(result = solve_with(algorithm, instance, options)) << to_json(instance);
    ASSERT_EQ(result.objective, exhaustive_optimum(instance)) << to_json(instance);
    ASSERT_TRUE(result.optimal()) << to_json(instance);
  }
}

}  // namespace tardy::testing
