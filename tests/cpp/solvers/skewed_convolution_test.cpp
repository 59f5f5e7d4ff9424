#include "convolution/reference.hpp"
#include "support/tardy_time.hpp"
#include "tardy/solvers/catalogue.hpp"
#include "tardy/solvers/step_through.hpp"

namespace tardy::testing {
namespace {

constexpr const char* kId = "skewed-convolution";

TEST(SkewedScheduler, MatchesExhaustiveSearchByEveryMethod) {
  for (const ConvolutionMethod method : kMethods) {
    expect_matches_exhaustive(kId, 1000, {.max_p = 9}, {.convolution = method});
  }
}

TEST(SkewedScheduler, AgreesWithLawlerMooreOnLargerInstances) {
  for (const ConvolutionMethod method : kMethods) {
    expect_agreement(kId, "lawler-moore", 10, {.jobs = 25, .max_p = 40, .dates = 12}, method);
    expect_agreement(kId, "lawler-moore", 2, {.jobs = 200, .max_p = 12, .dates = 70}, method);
  }
}

TEST(SkewedScheduler, KeepsHugeDueDatesExact) {
  const Instance instance{
      Objective::tardy_time, 1, {{3, 4}, {2, 4}, {5, kMaxTotal - 15}, {4, kMaxTotal - 14}}};
  for (const ConvolutionMethod method : kMethods) {
    EXPECT_EQ(solve_with(kId, instance, {.convolution = method}).objective, 2);
  }
}

TEST(SkewedScheduler, ItsExampleShowsEveryLineOfEveryProcedure) {
  Replay replay = step_through(find_algorithm(kId).example().instance,
                               {.algorithm = kId, .convolution = ConvolutionMethod::paper});
  expect_sound_trace(replay, replay.length());
  std::set<std::string_view> procedures;
  std::set<int> skewed_lines;
  for (Index index = 0; index < replay.length(); ++index) {
    replay.at(index, [&](const Frame& frame) {
      procedures.insert(frame.step.code->title);
      if (frame.step.code->title == "Skewed convolution") skewed_lines.insert(frame.step.line);
    });
  }
  EXPECT_EQ(procedures.size(), 6);
  // Line 3 is only the head of a loop.
  EXPECT_EQ(skewed_lines, (std::set{0, 1, 2, 4, 5, 6, 7, 8, 9}));
}

}  // namespace
}  // namespace tardy::testing
