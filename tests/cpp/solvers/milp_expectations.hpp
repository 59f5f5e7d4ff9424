/// Checks that the tests of the MILP algorithms share.
#pragma once

#include "solvers/dp_expectations.hpp"
#include "support/exhaustive.hpp"
#include "tardy/milp/model.hpp"

namespace tardy::testing {

inline constexpr std::int64_t kBillion = 1'000'000'000;

inline void expect_proves(const std::string& algorithm, const Instance& instance, Weight optimum) {
  const Result result = solve_with(algorithm, instance);
  EXPECT_TRUE(result.optimal()) << to_json(instance);
  EXPECT_EQ(result.objective, optimum) << to_json(instance);
}

/// Small instances whose weights, times or both are multiples of `scale`, each plus 0 to 2. One
/// unit then decides the optimum, and is far below GLPK's tolerances.
inline void expect_exact_at_scale(const std::string& algorithm, std::int64_t scale, int rounds) {
  Random random(rounds);
  const unsigned needs = find_algorithm(algorithm).needs;
  for (int round = 0; round < rounds && !::testing::Test::HasFailure(); ++round) {
    Instance instance = random_instance(random, needs, {.copies = 6});
    const auto stretch = [&](Time& time) { time = time * scale + random.between(0, 2); };
    for (Job& job : instance.jobs) {
      if (round % 3 != 0) job.w = scale + random.between(0, 2);
      if (round % 3 == 1) continue;
      job.p *= scale;
      if (job.p > 0 && (needs & kEqualLengths) == 0) job.p += random.between(0, 2);
      if (job.r > 0) stretch(job.r);
      stretch(job.d);
    }
    if (round % 3 != 1) {
      for (Time& instant : instance.forbidden) stretch(instant);
    }
    expect_proves(algorithm, instance, exhaustive_optimum(instance));
  }
}

/// Five rows of `count` to twice as many copies, over three due dates, and three release dates if
/// `needs` allows them. About half of the work can be early.
inline Instance counted_instance(Random& random, unsigned needs, Count count) {
  Instance instance;
  const Time length = random.between(2, 20);
  Time total = 0;
  for (int row = 0; row < 5; ++row) {
    const Time p = (needs & kEqualLengths) != 0 ? length : random.between(2, 20);
    instance.jobs.push_back({p, 0, random.between(1, 20), 0, random.between(count, 2 * count)});
    total += p * instance.jobs.back().count;
  }
  const Time tenth = total / 10;
  const Time releases[] = {0, random.between(0, tenth), random.between(tenth, 3 * tenth)};
  const Time dues[] = {random.between(3 * tenth, 4 * tenth), random.between(4 * tenth, 5 * tenth),
                       random.between(5 * tenth, 7 * tenth)};
  for (Job& job : instance.jobs) {
    job.d = dues[random.between(0, 2)];
    if ((needs & kNoReleaseDates) == 0) job.r = releases[random.between(0, 2)];
  }
  return instance;
}

/// Expects both to prove the same optimum on `counted_instance`s, the first with a few runs.
inline void expect_agreement_on_counts(const std::string& algorithm, const std::string& other,
                                       Count count, int rounds) {
  Random random(count);
  const unsigned needs = find_algorithm(algorithm).needs | find_algorithm(other).needs;
  for (int round = 0; round < rounds && !::testing::Test::HasFailure(); ++round) {
    const Instance instance = counted_instance(random, needs, count);
    const Result result = solve_with(algorithm, instance);
    EXPECT_TRUE(result.optimal()) << to_json(instance);
    EXPECT_LT(result.schedule.size(), 40U);
    expect_proves(other, instance, result.objective);
  }
}

inline int integer_variables(const std::string& algorithm, const Instance& instance) {
  const milp::Model model = find_algorithm(algorithm).model(prepared(instance));
  int count = 0;
  for (const milp::Variable& variable : model.variables()) count += variable.is_integer() ? 1 : 0;
  return count;
}

}  // namespace tardy::testing
