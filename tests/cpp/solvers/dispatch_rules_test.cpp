#include "solvers/dp_expectations.hpp"

namespace tardy::testing {
namespace {

std::vector<int> sequence(const std::string& rule, const Instance& instance) {
  std::vector<int> jobs;
  for (const Run& run : solve_with(rule, instance).schedule) jobs.push_back(run.job);
  return jobs;
}

TEST(DispatchRules, SortByTheirKeysWithTiesInInputOrder) {
  const Instance instance{.jobs = {{4, 9, 8}, {2, 7, 0}, {6, 7, 2}, {2, 1, 4}}};
  EXPECT_EQ(sequence("edd", instance), (std::vector{3, 1, 2, 0}));
  EXPECT_EQ(sequence("spt", instance), (std::vector{1, 3, 0, 2}));
  EXPECT_EQ(sequence("lpt", instance), (std::vector{2, 0, 1, 3}));
  EXPECT_EQ(sequence("wspt", instance), (std::vector{0, 3, 2, 1}));
}

TEST(DispatchRules, GiveTheMakespansOfGabayRapineAndBrauner) {
  const Instance instance = find_algorithm("lpt").example().instance;
  const Result longest = solve_with("lpt", instance);
  EXPECT_EQ(longest.objective, 12);
  EXPECT_EQ(longest.bound, 10);
  EXPECT_EQ(solve_with("spt", instance).objective, 14);
}

TEST(DispatchRules, AreOptimalOnlyWhereTheBoundProvesIt) {
  EXPECT_TRUE(solve_with("edd", {.jobs = {{2, 5}, {3, 3}}}).optimal());
  const Instance instance = find_algorithm("edd").example().instance;
  EXPECT_FALSE(solve_with("edd", instance).optimal());
  EXPECT_EQ(solve_with("lawler-moore", instance).objective, 3);
}

TEST(DispatchRules, KeepTheirOwnScheduleWithNoTime) {
  const Instance instance = find_algorithm("edd").example().instance;
  EXPECT_EQ(solve_with("edd", instance, {.time_limit_ms = 0}).schedule,
            solve_with("edd", instance).schedule);
}

TEST(DispatchRules, SayWhyAJobWaits) {
  expect_example_says("lpt", {"a sooner start or end is forbidden"});
  EXPECT_NE(story("edd", {.jobs = {{1, 9, 1, 4}}}).find("its release date"), std::string::npos);
}

}  // namespace
}  // namespace tardy::testing
