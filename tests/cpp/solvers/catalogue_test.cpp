// What every entry of the catalogue has to do, whatever its method.
#include "tardy/solvers/catalogue.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/cases.hpp"
#include "support/exhaustive.hpp"
#include "support/expectations.hpp"
#include "tardy/solvers/step_through.hpp"

namespace tardy::testing {
namespace {

class Catalogue : public ::testing::TestWithParam<std::string> {
 protected:
  static const Algorithm& algorithm() { return find_algorithm(GetParam()); }

  static void expect_right(const Instance& instance, Weight optimum) {
    const Result result = solve_with(GetParam(), instance);
    EXPECT_LE(result.bound, optimum);
    EXPECT_GE(result.objective, optimum);
    EXPECT_TRUE(result.optimal() || !algorithm().exact);
    EXPECT_EQ(checked_objective(prepared(instance), result.schedule), result.objective);
    EXPECT_TRUE(result.algorithm == GetParam() || GetParam() == "auto");
  }

  static void expect_true_trace(const Instance& instance, Index most) {
    SCOPED_TRACE(to_json(instance));
    const Options options{.algorithm = GetParam(), .convolution = ConvolutionMethod::paper};
    Replay replay = step_through(instance, options);
    expect_sound_trace(replay, most);
    const Result result = solve(instance, options);
    replay.at(replay.length() - 1, [&](const Frame& frame) {
      EXPECT_NE(frame.step.caption.find(text(" {},", result.objective)), std::string::npos);
      EXPECT_EQ(frame.panel("schedule").rows, static_cast<Index>(result.schedule.size()));
    });
  }
};

TEST_P(Catalogue, MatchesTheKnownCases) {
  int applied = 0;
  for (const Case& known : known_cases()) {
    if (!obstacle(algorithm().needs, prepared(known.instance)).empty()) continue;
    SCOPED_TRACE(known.name);
    expect_right(known.instance, known.optimum);
    if (HasFailure()) return;
    ++applied;
  }
  EXPECT_GT(applied, 10);
}

TEST_P(Catalogue, MatchesExhaustiveSearch) {
  Random random(1);
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const Instance instance = random_instance(random, algorithm().needs, {.copies = 6, .max_p = 5});
    expect_right(instance, exhaustive_optimum(instance));
    EXPECT_FALSE(HasFailure()) << to_json(instance);
  }
}

TEST_P(Catalogue, GivesAScheduleAndATrueBoundWithNoTime) {
  Random random(2);
  for (int round = 0; round < 30; ++round) {
    const Instance instance = random_instance(random, algorithm().needs, {.copies = 6});
    const Result result = solve_with(GetParam(), instance, {.time_limit_ms = 0});
    EXPECT_LE(result.bound, exhaustive_optimum(instance)) << to_json(instance);
    EXPECT_EQ(checked_objective(prepared(instance), result.schedule), result.objective);
  }
}

TEST_P(Catalogue, SolvesOrRefusesHugeCountsAndTimes) {
  Random random(3);
  for (int round = 0; round < 8; ++round) {
    Instance instance = random_instance(random, algorithm().needs, {.copies = 4});
    constexpr std::int64_t kScale = 1'000'000'000'000;
    for (Job& job : instance.jobs) {
      job.d *= kScale;
      job.r *= kScale;
      (round % 2 == 0 ? job.count : job.p) *= kScale;
    }
    try {
      const Result result =
          solve_with(GetParam(), instance, {.time_limit_ms = 100, .memory_limit_mb = 16});
      EXPECT_EQ(checked_objective(prepared(instance), result.schedule), result.objective);
    } catch (const Error& error) {
      EXPECT_EQ(error.code(), ErrorCode::too_large) << error.what() << to_json(instance);
      EXPECT_NE(GetParam(), "auto");
    }
  }
}

TEST_P(Catalogue, TracesItsExample) {
  const Example example = algorithm().example();
  EXPECT_FALSE(example.title.empty() || example.watch.empty());
  expect_true_trace(example.instance, 200);
}

TEST_P(Catalogue, TracesSeededInstances) {
  Random random(4);
  for (int round = 0; round < 12 && !HasFailure(); ++round) {
    const Size size{.copies = round == 0 ? 0 : 5, .max_p = 4, .max_machines = 2};
    expect_true_trace(random_instance(random, algorithm().needs, size), 40);
  }
}

std::vector<std::string> all_ids() {
  std::vector<std::string> ids;
  for (const Algorithm* algorithm : catalogue()) ids.emplace_back(algorithm->id);
  return ids;
}

INSTANTIATE_TEST_SUITE_P(All, Catalogue, ::testing::ValuesIn(all_ids()), [](const auto& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
});

}  // namespace
}  // namespace tardy::testing
