#include <gtest/gtest.h>

#include "milp/bare_model.hpp"
#include "support/expectations.hpp"
#include "tardy/model/error.hpp"

namespace tardy::testing {
namespace {

using milp::Event;
using milp::Sense;

constexpr std::int64_t kBillion = 1'000'000'000;

bool has_event(const milp::Outcome& outcome, Event::Type type) {
  return std::any_of(outcome.log.events.begin(), outcome.log.events.end(),
                     [&](const Event& event) { return event.type == type; });
}

void expect_optimum(const BareModel& bare, Weight optimum) {
  const milp::Outcome outcome = bare.search();
  EXPECT_TRUE(outcome.is_proved());
  EXPECT_EQ(outcome.cost, optimum);
  EXPECT_TRUE(bare.model.admits(outcome.best));
}

/// Every number is a multiple of `scale` less 0 to 2, and each row is tight, or nearly so, at one
/// hidden point.
void fill_at_random(BareModel& bare, Random& random, std::int64_t scale) {
  const auto number = [&] { return random.between(1, 4) * scale - random.between(0, 2); };
  milp::Point hidden{1};
  for (int variable = 0; variable < 5; ++variable) {
    bare.add_integer(3, std::abs(number()));
    hidden.push_back(random.between(0, 3));
  }
  for (int row = 0; row < 3; ++row) {
    milp::Entries entries;
    for (int variable = 1; variable <= 5; ++variable) {
      entries.push_back({variable, random.one_in(3) ? -number() : number()});
    }
    const auto sum = static_cast<std::int64_t>(milp::activity(entries, hidden));
    const bool is_equation = random.one_in(4);
    bare.add_row(entries, is_equation ? Sense::equal : Sense::at_least,
                 is_equation ? sum : sum - random.between(0, 2));
  }
}

TEST(MilpSearch, MatchesEnumerationAtEveryScale) {
  Random random(1);
  for (const std::int64_t scale : {1LL, 250LL, 100'000LL, 1'000'000'000LL, 100'000'000'000'000LL}) {
    for (int round = 0; round < 100 && !HasFailure(); ++round) {
      SCOPED_TRACE(text("scale {}, round {}", scale, round));
      BareModel bare;
      fill_at_random(bare, random, scale);
      ASSERT_EQ(milp::is_in_trusted_range(bare.model), scale <= 250);
      expect_optimum(bare, bare.enumerated_optimum());
    }
  }
}

TEST(MilpSearch, TellsApartCostsNearABillionThatDifferByOne) {
  for (int cheapest = 1; cheapest <= 6; ++cheapest) {
    BareModel bare;
    milp::Entries any;
    for (int index = 1; index <= 6; ++index) {
      any.push_back({bare.add_integer(1, kBillion + (index == cheapest ? 0 : 1)), 2 + index});
    }
    bare.add_row(any, Sense::at_least, 1);
    expect_optimum(bare, kBillion);
    EXPECT_FALSE(has_event(bare.search(), Event::Type::glpk_root));
  }
}

TEST(MilpSearch, LetsNothingThroughABigM) {
  for (std::int64_t big = 10; big <= 1'000'000 * kBillion; big *= 10) {
    // The relaxation buys one unit with the flag at 1 / big, which GLPK would take for 0.
    BareModel bare;
    const int flag = bare.add_integer(1, 100);
    const int cheap = bare.add_integer(big, 0);
    const int dear = bare.add_integer(1, 60);
    bare.model.add_row_if(flag, false, {{"gate"}, {{cheap}}, Sense::at_most, 0});
    bare.add_row({{cheap}, {dear}}, Sense::at_least, 1);
    expect_optimum(bare, 60);
  }
}

TEST(MilpSearch, SolvesDegenerateModels) {
  // An assignment with equal costs and every row written three times: all bases are ties.
  for (const std::int64_t cost : {std::int64_t{0}, std::int64_t{1}, kBillion}) {
    constexpr int kSide = 7;
    BareModel bare;
    for (int cell = 0; cell < kSide * kSide; ++cell) bare.add_integer(1, cost);
    for (int line = 0; line < 6 * kSide; ++line) {
      milp::Entries entries;
      const int at = line % kSide;
      for (int k = 0; k < kSide; ++k) {
        entries.push_back({1 + (line < 3 * kSide ? at * kSide + k : k * kSide + at)});
      }
      bare.add_row(entries, Sense::equal, 1);
    }
    expect_optimum(bare, kSide * cost);
  }
}

TEST(MilpSearch, SolvesAModelWithNoRows) {
  BareModel bare;
  bare.add_row({{bare.add_integer(5, 3)}}, Sense::at_most, 5);
  EXPECT_EQ(bare.model.height(), 0);
  expect_optimum(bare, 0);
}

TEST(MilpSearch, TakesOverWhereGlpkStalls) {
  // Jeroslow's model: plain branching needs 2^20 nodes to see that an even sum is not odd.
  BareModel bare;
  milp::Entries sum{{bare.add_integer(1, 1)}};
  for (int index = 0; index < 41; ++index) sum.push_back({bare.add_integer(1, 0), 2});
  bare.add_row(sum, Sense::equal, 41);
  const milp::Outcome outcome = bare.search();
  EXPECT_TRUE(has_event(outcome, Event::Type::glpk_root));
  EXPECT_TRUE(has_event(outcome, Event::Type::exact_root));
  EXPECT_TRUE(outcome.is_proved());
  EXPECT_EQ(outcome.cost, 1);
}

TEST(MilpSearch, ReportsAModelWithNoSolution) {
  BareModel bare;
  bare.add_row({{bare.add_integer(kBillion, 1), 6}, {bare.add_integer(kBillion, 1), -4}},
               Sense::equal, 1);
  EXPECT_THROW(bare.search(), Error);
}

/// Subset Sum on 60 numbers of 13 digits, which no branch and bound finishes.
Instance hopeless_instance() {
  Random random(1);
  Instance instance{Objective::tardy_time};
  for (int j = 0; j < 60; ++j) {
    instance.jobs.push_back({random.between(1000 * kBillion, 2000 * kBillion), 45'000 * kBillion});
  }
  return instance;
}

TEST(MilpSearch, StopsAtTheTimeLimit) {
  const Result result = solve_with("milp-due-time", hopeless_instance(), {.time_limit_ms = 50});
  EXPECT_LT(result.bound, result.objective);
  EXPECT_NE(result.reason.find("time limit"), std::string::npos);
}

TEST(MilpSearch, StopsWhenTheTreeFillsTheMemory) {
  const Result result = solve_with("milp-due-time", hopeless_instance(), {.memory_limit_mb = 0.3});
  EXPECT_LT(result.bound, result.objective);
  EXPECT_NE(result.reason.find("memory limit"), std::string::npos);
}

}  // namespace
}  // namespace tardy::testing
