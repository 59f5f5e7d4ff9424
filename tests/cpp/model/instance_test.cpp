#include "tardy/model/instance.hpp"

#include "support/errors.hpp"
#include "tardy/model/parameters.hpp"

namespace tardy::testing {
namespace {

void expect_invalid(const std::string& phrase, const Instance& instance) {
  expect_error(ErrorCode::invalid_input, phrase, [&] { prepared(instance); });
}

TEST(Instance, NamesTheJobAndTheFieldAtFault) {
  expect_invalid("Job Axle: the processing time p", {.jobs = {{-1, 1}}, .names = {"Axle"}});
  expect_invalid("Job J2: the due date d", {.jobs = {{1, 1}, {1, kMaxTotal + 1}}});
  expect_invalid("weight w", {.jobs = {{1, 1, -1}}});
  expect_invalid("release date r", {.jobs = {{1, 1, 1, -1}}});
  expect_invalid("count", {.jobs = {{1, 1, 1, 0, 0}}});
  expect_invalid("machines", {.machines = 0});
}

TEST(Instance, AllowsTotalsUpToTheLimitAndNoFurther) {
  EXPECT_NO_THROW(prepared({.jobs = {{1, kMaxTotal - 1, kMaxTotal}}}));
  expect_invalid("all processing time", {.jobs = {{2, kMaxTotal - 1}}});
  expect_invalid("all processing time", {.jobs = {{kMaxTotal, 0, 0, 0, kMaxTotal}}});
  expect_invalid("total weight", {.jobs = {{1, 1, kMaxTotal}, {1, 1, 1}}});
}

TEST(Instance, KeepsForbiddenInstantsToMakespan) {
  constexpr Objective kMakespan = Objective::makespan;
  expect_invalid("makespan", {.forbidden = {1}});
  expect_invalid("at least 1", {.objective = kMakespan, .jobs = {{0}}});
  expect_invalid("one machine", {.objective = kMakespan, .machines = 2});
  EXPECT_EQ(prepared({.objective = kMakespan, .forbidden = {5, 2, 5}}).forbidden,
            (std::vector<Time>{2, 5}));
}

TEST(Instance, TakesItsWeightsFromTheObjective) {
  EXPECT_EQ(prepared({.objective = Objective::tardy_time, .jobs = {{3, 4, 9}}}).jobs[0].w, 3);
  EXPECT_EQ(prepared({.objective = Objective::tardy_count, .jobs = {{3, 4, 9}}}).jobs[0].w, 1);
}

TEST(Instance, HasAThreeFieldNotation) {
  EXPECT_EQ(notation(prepared({.jobs = {{3, 4, 9}, {2, 4, 1, 1}}})), "1|r|ΣwU");
}

}  // namespace
}  // namespace tardy::testing
