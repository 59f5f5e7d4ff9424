#include "solvers/dp_expectations.hpp"
#include "support/exhaustive.hpp"
#include "tardy/solvers/auto/simplify.hpp"
#include "tardy/solvers/rules/quick_answer.hpp"

namespace tardy::testing {
namespace {

/// Seeded instances one after another in time, with times and weights scaled up.
Instance stretches(Random& random, int count, const Size& size) {
  Instance whole{.machines = static_cast<int>(random.between(1, 2))};
  Time opening = random.between(0, 3);
  for (int stretch = 0; stretch < count; ++stretch) {
    const Time unit = random.between(1, 3);
    const Weight weight_unit = random.between(1, 3);
    const unsigned needs = random.one_in(2) ? kDueDates : kDueDates | kNoReleaseDates;
    Time closing = opening;
    for (Job job : random_instance(random, needs, size).jobs) {
      job = {job.p * unit, opening + job.d * unit + random.between(0, 1), job.w * weight_unit,
             opening + job.r * unit, job.count};
      closing = std::max(closing, job.d);
      whole.jobs.push_back(job);
      if (random.one_in(6)) whole.jobs.push_back(job);
    }
    opening = closing + random.between(0, 1);
  }
  return whole;
}

TEST(Auto, SimplifyingKeepsTheOptimum) {
  Random random(1);
  int split = 0;
  for (int round = 0; round < 600; ++round) {
    const Instance instance = prepared(stretches(random, 2, {.copies = 4}));
    const auto simplified = Simplified::of(instance);
    if (!simplified) continue;
    std::vector<Result> results;
    for (const Instance& part : simplified->parts())
      results.push_back(solve_with("subset-dp", part));
    const Weight optimum = solve_with("subset-dp", instance).objective;
    const Schedule schedule = completed(instance, simplified->schedule(results));
    ASSERT_EQ(simplified->bound(results), optimum) << to_json(instance);
    ASSERT_EQ(checked_objective(instance, schedule), optimum) << to_json(instance);
    split += static_cast<int>(results.size() > 1);
  }
  EXPECT_GT(split, 50);
}

TEST(Auto, ProvesHundredsOfStretchesAndSaysSo) {
  Random random(2);
  const Result result = solve_with("auto", stretches(random, 300, {.copies = 8}));
  EXPECT_TRUE(result.optimal());
  EXPECT_NE(result.reason.find("independent stretches"), std::string::npos) << result.reason;
}

TEST(Auto, AgreesWithTheTablesOnMediumInstances) {
  expect_agreement("auto", "lawler-moore", 150, {.copies = 300, .max_p = 80, .max_w = 80});
  expect_agreement("auto", "subset-dp", 60, {.copies = 14, .max_p = 30, .max_w = 80});
}

TEST(Auto, NamesAMethodOfTheCatalogueEvenWithNoMemory) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Instance instance = random_instance(random, round % 4 == 0 ? kMakespan : kDueDates);
    const Result result = solve_with("auto", instance, {.memory_limit_mb = 1e-6});
    EXPECT_NE(find_algorithm(result.algorithm).id, "auto") << to_json(instance);
    ASSERT_LE(result.bound, exhaustive_optimum(instance)) << to_json(instance);
  }
}

TEST(Auto, DodgesHundredsOfForbiddenInstantsWithFewLengths) {
  Instance instance{.objective = Objective::makespan,
                    .jobs = {{2, 0, 1, 0, 400}, {3, 0, 1, 0, 400}, {4, 0, 1, 0, 400}}};
  for (Time instant = 7; instant < 3000; instant += 7) instance.forbidden.push_back(instant);
  const Result result = solve_with("auto", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 3600);
}

TEST(QuickAnswer, BracketsTheOptimum) {
  Random random(4);
  for (int round = 0; round < 1000; ++round) {
    const unsigned needs = round % 4 == 0 ? kMakespan : kDueDates;
    const Instance instance = prepared(random_instance(random, needs, {.copies = 6}));
    const QuickAnswer answer = quick_answer(instance);
    const Weight optimum = exhaustive_optimum(instance);
    ASSERT_LE(answer.bound, optimum) << to_json(instance);
    ASSERT_GE(checked_objective(instance, completed(instance, answer.schedule)), optimum);
  }
}

}  // namespace
}  // namespace tardy::testing
