#include <set>

#include "solvers/dp_expectations.hpp"
#include "tardy/solvers/rules/quick_answer.hpp"

namespace tardy::testing {
namespace {

/// Distinct lengths, and one instant fewer packed into a short stretch: the tightest case.
Instance tight_instance(Random& random, Count lengths, Count most_copies) {
  Instance instance{Objective::makespan};
  Time total = 0;
  for (Time p = 0; static_cast<Count>(instance.jobs.size()) < lengths;) {
    p += random.between(1, 2);
    instance.jobs.push_back(
        {.p = p, .count = random.one_in(2) ? 1 : random.between(1, most_copies)});
    total += p * instance.jobs.back().count;
  }
  Time instant = random.between(-1, total);
  for (Count k = 1; k < lengths; ++k) {
    instant += random.one_in(4) ? random.between(1, 2 * lengths) : 1;
    instance.forbidden.push_back(instant);
  }
  return instance;
}

TEST(ForbiddenPrefix, MatchesExhaustiveSearch) {
  expect_matches_exhaustive("forbidden-prefix", 1500);
}

TEST(ForbiddenPrefix, AgreesWithForbiddenDpOnTheTightestInstances) {
  Random random(1);
  for (int round = 0; round < 3000 && !HasFailure(); ++round) {
    expect_same_optimum("forbidden-prefix", "forbidden-dp",
                        tight_instance(random, random.between(1, 7), 1 + round % 3));
  }
}

TEST(ForbiddenPrefix, MeetsTheLowerBoundWithManyLengths) {
  Random random(2);
  for (int round = 0; round < 5000 && !HasFailure(); ++round) {
    const Instance instance = tight_instance(random, random.between(2, 40), 1 + round % 4);
    EXPECT_EQ(solve_with("forbidden-prefix", instance).objective, quick_bound(prepared(instance)))
        << to_json(instance);
  }
}

TEST(ForbiddenPrefix, GivesAFewRunsForATrillionCopies) {
  constexpr Count kTrillion = 1'000'000'000'000;
  Instance instance{Objective::makespan};
  for (const Time p : {2, 3, 5, 7, 11}) instance.jobs.push_back({.p = p, .count = kTrillion});
  instance.forbidden = {0, 11 * 1000 + 1, 15 * kTrillion, 28 * kTrillion + 1};
  const Result result = solve_with("forbidden-prefix", instance);
  EXPECT_TRUE(result.optimal());
  EXPECT_EQ(result.objective, 28 * kTrillion + 2);
  EXPECT_LE(result.schedule.size(), 15U);
}

TEST(ForbiddenPrefix, ShowsACrossingByTwoJobsAndAnExchangeInItsExample) {
  expect_example_says("forbidden-prefix", {"runs to 9 first", "changes places"});
}

TEST(ForbiddenPrefix, TracesEveryCase) {
  Random random(3);
  std::set<std::pair<std::string, int>> lines;
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    Replay replay = step_through(tight_instance(random, 5, 1 + round % 3), {"forbidden-prefix"});
    expect_sound_trace(replay);
    for (Index index = 0; index < replay.length(); ++index) {
      replay.at(index, [&](const Frame& frame) {
        lines.emplace(frame.step.code->title, frame.step.line);
      });
    }
  }
  const std::string rounds(find_algorithm("forbidden-prefix").name);
  for (const int line : {0, 2, 3, 4, 5, 6, 7}) EXPECT_TRUE(lines.contains({rounds, line})) << line;
  for (int line = 1; line <= 6; ++line) {
    EXPECT_TRUE(lines.contains({"Order the held jobs", line})) << line;
  }
}

}  // namespace
}  // namespace tardy::testing
