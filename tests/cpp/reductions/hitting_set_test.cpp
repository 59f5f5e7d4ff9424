#include <algorithm>

#include "reductions/round_trip.hpp"

namespace tardy::testing {
namespace {

bool solves(const HittingSet& problem, const Numbers& chosen) {
  return static_cast<Count>(chosen.size()) <= problem.size &&
         std::all_of(problem.sets.begin(), problem.sets.end(), [&](const Numbers& set) {
           return std::find_first_of(set.begin(), set.end(), chosen.begin(), chosen.end()) !=
                  set.end();
         });
}

/// Returns whether a hitting set exists.
bool expect_agreement(const HittingSet& problem) {
  bool possible = false;
  for (const Numbers& chosen : subsets(problem.elements)) possible |= solves(problem, chosen);
  const SourceAnswer answer = round_trip(problem, "equal-dp");
  EXPECT_EQ(answer.verdict, verdict_of(possible));
  EXPECT_EQ(solves(problem, answer.groups.at(0)), possible);
  EXPECT_EQ(answer.value, static_cast<Count>(answer.groups.at(0).size()));
  EXPECT_NE(round_trip(problem, "edd").verdict, verdict_of(!possible));
  return possible;
}

TEST(ReductionOfHittingSet, AgreesWithTryingEveryChoice) {
  Random random(5);
  int yeses = 0;
  for (int round = 0; round < 100 && !HasFailure(); ++round) {
    HittingSet problem{random.between(2, 4), {}, random.between(1, 2)};
    for (Count sets = random.between(2, 4); sets > 0; --sets) {
      problem.sets.push_back(random_numbers(random, random.between(1, 2), problem.elements - 1));
    }
    yeses += expect_agreement(problem) ? 1 : 0;
  }
  EXPECT_GT(yeses, 20);
  EXPECT_LT(yeses, 80);
}

TEST(ReductionOfHittingSet, IsNotFooledByMachinesThatChangeTheirPick) {
  // In rising order, so that within one round each machine could serve the next set too.
  EXPECT_FALSE(expect_agreement({2, {{0}, {1}}, 1}));
  EXPECT_FALSE(expect_agreement({3, {{0}, {1}, {2}}, 2}));
  EXPECT_TRUE(expect_agreement({3, {{0}, {1}, {2}}, 3}));
}

TEST(ReductionOfHittingSet, AnswersDegenerateProblems) {
  EXPECT_TRUE(expect_agreement({0, {}, 0}));
  EXPECT_TRUE(expect_agreement({3, {}, 2}));
  EXPECT_TRUE(expect_agreement({1, {{0, 0}}, 1}));
  EXPECT_TRUE(expect_agreement({2, {{0}, {1}}, 1'000'000}));
  EXPECT_FALSE(expect_agreement({2, {{0}}, 0}));
  EXPECT_FALSE(expect_agreement({2, {{0}, {}}, 2}));
  EXPECT_FALSE(expect_agreement({0, {{}}, 1}));
}

TEST(ReductionOfHittingSet, BuildsTheJobsOfThePaper) {
  const Instance instance = reduce(HittingSet{3, {{0, 2}, {1}}, 2}).instance;
  EXPECT_EQ(instance.machines, 2);
  ASSERT_EQ(instance.jobs.size(), 5U * 5U);
  const Job& element = instance.jobs[8];  // Round 1, set 1, element 1.
  EXPECT_EQ((Numbers{element.p, element.r, element.d}), (Numbers{6, 19, 25}));
  const Job& filler = instance.jobs[9];
  EXPECT_EQ((Numbers{filler.p, filler.r, filler.d, filler.count}), (Numbers{6, 18, 27, 1}));
}

}  // namespace
}  // namespace tardy::testing
