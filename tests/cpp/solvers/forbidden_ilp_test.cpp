#include "solvers/milp_expectations.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "forbidden-ilp";

TEST(ForbiddenIlp, MatchesExhaustiveSearch) { expect_matches_exhaustive(kId, 500); }

TEST(ForbiddenIlp, IsExactWhereOneInABillionDecides) { expect_exact_at_scale(kId, kBillion, 100); }

TEST(ForbiddenIlp, IsExactWhereOneInATrillionDecides) {
  expect_exact_at_scale(kId, 1000 * kBillion, 60);
}

/// Up to three lengths, often with a common divisor, and clusters of instants, some at the end.
Instance clustered_instance(Random& random, Count count) {
  Instance instance{Objective::makespan};
  const Time divisor = random.between(1, 3);
  Time total = 0;
  for (Count rows = random.between(1, 3); rows > 0; --rows) {
    const Job job{.p = divisor * random.between(1, 6), .count = random.between(count, 2 * count)};
    instance.jobs.push_back(job);
    total += job.p * job.count;
  }
  for (int cluster = 0; cluster < 3; ++cluster) {
    Time instant = random.one_in(4) ? total : random.between(0, total);
    for (Count left = random.between(1, 3); left > 0; --left) {
      instance.forbidden.push_back(instant);
      instant += random.between(1, 4);
    }
  }
  return instance;
}

TEST(ForbiddenIlp, AgreesWithForbiddenDp) {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    expect_same_optimum(kId, "forbidden-dp", clustered_instance(random, 8));
  }
}

TEST(ForbiddenIlp, AgreesWithForbiddenPrefixOnHugeCounts) {
  Random random(2);
  for (int round = 0; round < 30; ++round) {
    Instance instance = random_instance(random, kMakespan | kMoreLengthsThanInstants);
    for (Job& job : instance.jobs) job.count *= 1000 * kBillion;
    for (Time& instant : instance.forbidden) instant *= 1000 * kBillion;
    expect_same_optimum(kId, "forbidden-prefix", instance);
  }
}

TEST(ForbiddenIlp, ProvesATrillionJobsInAFewRuns) {
  Random random(3);
  for (int round = 0; round < 40; ++round) {
    const Instance instance = clustered_instance(random, 1000 * kBillion);
    const Result result = solve_with(kId, instance);
    EXPECT_TRUE(result.optimal()) << to_json(instance);
    EXPECT_LE(result.schedule.size(), 40U);
  }
}

TEST(ForbiddenIlp, WaitsWhereEvenLengthsMeetEvenInstants) {
  constexpr Count kCount = 1000 * kBillion;
  const Instance instance{.objective = Objective::makespan,
                          .jobs = {{.p = 2, .count = kCount}, {.p = 4, .count = kCount}},
                          .forbidden = {kCount, kCount + 2}};
  expect_proves(kId, instance, 6 * kCount + 1);
}

TEST(ForbiddenIlp, StartsAtTheFirstAllowedInstant) {
  expect_proves(
      kId, {.objective = Objective::makespan, .jobs = {{.p = 1, .count = 2}}, .forbidden = {0, 1}},
      4);
}

TEST(ForbiddenIlp, TreatsALongStretchAsOneBarrier) {
  Instance instance{.objective = Objective::makespan, .jobs = {{.p = 3, .count = 4}}};
  for (Time instant = 8; instant < 5000; ++instant) instance.forbidden.push_back(instant);
  EXPECT_LT(integer_variables(kId, instance), 10);
  expect_proves(kId, instance, 5006);
}

TEST(ForbiddenIlp, WaitsInItsExample) { expect_example_says(kId, {"all the waiting, to 1"}); }

}  // namespace
}  // namespace tardy::testing
