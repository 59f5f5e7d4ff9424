/// Checks that the tests of the dynamic programs share.
#pragma once

#include <gtest/gtest.h>

#include "support/expectations.hpp"
#include "tardy/solvers/catalogue.hpp"
#include "tardy/solvers/step_through.hpp"

namespace tardy::testing {

/// Expects both algorithms to prove the same optimum.
inline void expect_same_optimum(const std::string& algorithm, const std::string& other,
                                const Instance& instance) {
  const Result result = solve_with(algorithm, instance);
  const Result expected = solve_with(other, instance);
  EXPECT_TRUE(result.optimal() && expected.optimal()) << to_json(instance);
  EXPECT_EQ(result.objective, expected.objective) << to_json(instance);
}

/// `expect_same_optimum` on seeded instances that both algorithms apply to.
inline void expect_agreement(const std::string& algorithm, const std::string& other, int rounds,
                             const Size& size) {
  Random random(rounds);
  const unsigned needs = find_algorithm(algorithm).needs | find_algorithm(other).needs;
  for (int round = 0; round < rounds && !::testing::Test::HasFailure(); ++round) {
    expect_same_optimum(algorithm, other, random_instance(random, needs, size));
  }
}

inline void expect_too_large(const std::string& algorithm, const Instance& instance) {
  try {
    solve_with(algorithm, instance);
    ADD_FAILURE() << algorithm << " did not refuse.";
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), ErrorCode::too_large) << error.what();
  }
}

/// The caption of each step, one a line.
inline std::string story(const std::string& algorithm, const Instance& instance) {
  Replay replay = step_through(instance, {.algorithm = algorithm});
  std::string captions;
  for (Index index = 0; index < replay.length(); ++index) {
    replay.at(index, [&](const Frame& frame) { captions += frame.step.caption + '\n'; });
  }
  return captions;
}

/// Expects each of the phrases in some caption of the algorithm's example.
inline void expect_example_says(const std::string& algorithm,
                                std::initializer_list<const char*> phrases) {
  const std::string captions = story(algorithm, find_algorithm(algorithm).example().instance);
  for (const char* phrase : phrases) EXPECT_NE(captions.find(phrase), std::string::npos) << phrase;
}

}  // namespace tardy::testing
