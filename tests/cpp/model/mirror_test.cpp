#include "tardy/model/mirror.hpp"

#include <gtest/gtest.h>

#include "support/exhaustive.hpp"
#include "support/expectations.hpp"
#include "tardy/solvers/algorithm.hpp"

namespace tardy::testing {
namespace {

TEST(Mirror, KeepsTheOptimumAndMapsAnOptimalScheduleBack) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const Instance instance = prepared(random_instance(random, kDueDates, {.copies = 6}));
    const Result result = solve_with("subset-dp", mirrored(instance));
    const Schedule back = completed(instance, mirrored_back(instance, result.schedule));
    ASSERT_EQ(result.objective, exhaustive_optimum(instance)) << to_json(instance);
    ASSERT_EQ(checked_objective(instance, back), result.objective) << to_json(instance);
  }
}

}  // namespace
}  // namespace tardy::testing
