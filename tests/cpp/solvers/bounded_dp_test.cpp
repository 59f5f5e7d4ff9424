#include <gtest/gtest.h>

#include "support/exhaustive.hpp"
#include "support/expectations.hpp"
#include "tardy/solvers/algorithm.hpp"

namespace tardy::testing {
namespace {

/// Cycles through independent, correlated, equal and few-valued weights, and due-date ranges.
Instance medium_instance(Random& random, int round) {
  Instance instance;
  const Time longest = round % 3 == 0 ? 6 : 60;
  Time length = 0;
  for (Count n = random.between(20, 250); n > 0; --n) {
    const Time p = random.between(1, longest);
    const Weight weights[] = {random.between(1, 60), p + 12, p, random.between(1, 4),
                              p + random.between(5, 8)};
    instance.jobs.push_back(
        {p, 0, weights[round % 5], 0, round % 7 == 0 ? random.between(1, 4) : 1});
    length += p * instance.jobs.back().count;
  }
  const Time first = length * random.between(0, 3) / 10;
  const Time last = first + length * random.between(0, 6) / 10;
  for (Job& job : instance.jobs) job.d = random.between(first, last);
  return instance;
}

TEST(BoundedDp, MatchesExhaustiveSearch) {
  expect_matches_exhaustive("bounded-dp", 3000, {.copies = 8, .max_p = 30, .max_w = 30});
}

TEST(BoundedDp, MatchesExhaustiveSearchWithTotalsNearTheLimit) {
  Random random(53);
  for (int round = 0; round < 1500; ++round) {
    Instance instance = prepared(
        random_instance(random, kPlainSingleMachine, {.copies = 7, .max_p = 3, .max_w = 3}));
    instance.objective = Objective::weighted_tardy;
    for (Job& job : instance.jobs) {
      job.p = job.p * (kMaxTotal / 46) + random.between(0, 2);
      job.d = job.d * (kMaxTotal / 46) + random.between(0, 8);
      job.w = job.w * (kMaxTotal / 22) + random.between(0, 2);
    }
    const Result result = solve_with("bounded-dp", instance);
    ASSERT_EQ(result.objective, exhaustive_optimum(instance)) << to_json(instance);
    ASSERT_TRUE(result.optimal()) << to_json(instance);
  }
}

TEST(BoundedDp, MatchesLawlerMooreOnMediumInstances) {
  Random random(7);
  for (int round = 0; round < 500; ++round) {
    const Instance instance = medium_instance(random, round);
    const Result result = solve_with("bounded-dp", instance);
    ASSERT_EQ(result.objective, solve_with("lawler-moore", instance).objective)
        << to_json(instance);
    ASSERT_TRUE(result.optimal());
  }
}

TEST(BoundedDp, MatchesLawlerMooreWhereCountsPassTheProximityLimit) {
  Random random(8);
  for (int round = 0; round < 300; ++round) {
    Instance instance;
    for (Count rows = random.between(2, 4); rows > 0; --rows) {
      const Time p = random.between(2, 9);
      instance.jobs.push_back(
          {p, random.between(100, 900), p * 2 + random.between(0, 1), 0, random.between(30, 120)});
    }
    ASSERT_EQ(solve_with("bounded-dp", instance).objective,
              solve_with("lawler-moore", instance).objective)
        << to_json(instance);
  }
}

TEST(BoundedDp, ProvesHugeCountsWithoutExpandingThem) {
  constexpr Count kMany = 1'000'000'000'000;
  // Only multiples of 6 and 10 can be early, and each unit of time is worth 1.
  const Instance instance{Objective::tardy_time,
                          1,
                          {{6, 7 * kMany + 1, 1, 0, kMany}, {10, 7 * kMany + 1, 1, 0, kMany}}};
  const Result result = solve_with("bounded-dp", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 9 * kMany);
  EXPECT_LE(result.schedule.size(), 4U);
}

TEST(BoundedDp, KeepsATrueBoundWhenMemoryIsShort) {
  Random random(9);
  Instance instance{.objective = Objective::tardy_time};
  // A schedule that fills the time exactly exists, and is far too rare to find in this memory.
  Time due = 0;
  Time rest = 0;
  for (int j = 0; j < 60; ++j) {
    instance.jobs.push_back({random.between(1, Time{1} << 44)});
    (j % 2 == 0 ? due : rest) += instance.jobs.back().p;
  }
  for (Job& job : instance.jobs) job.d = due;
  const Result result = solve_with("bounded-dp", instance, {.memory_limit_mb = 1});
  EXPECT_FALSE(result.optimal());
  EXPECT_LE(result.bound, rest);
  EXPECT_LE(result.stats.memory_bytes, 1 << 20);
}

}  // namespace
}  // namespace tardy::testing
