#include "reductions/round_trip.hpp"

namespace tardy::testing {
namespace {

void expect_refusal(const SourceProblem& problem, ErrorCode code, const std::string& cause) {
  try {
    reduce(problem);
    ADD_FAILURE() << "No refusal for: " << cause;
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), code) << error.what();
    EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
  }
}

TEST(Reduction, NamesWhatIsWrongWithAProblem) {
  constexpr ErrorCode kInvalid = ErrorCode::invalid_input;
  expect_refusal(Knapsack{{1, 2}, {1}, 3}, kInvalid, "2 sizes and 1 profit");
  expect_refusal(Knapsack{{1}, {-1}, 3}, kInvalid, "profits[0] is -1");
  expect_refusal(Knapsack{{1}, {1}, -3}, kInvalid, "capacity is -3");
  expect_refusal(SubsetSum{{1, -2}, 3}, kInvalid, "sizes[1] is -2");
  expect_refusal(SubsetSum{{1}, kMaxTotal}, kInvalid, "over 2^53 - 1");
  expect_refusal(Partition{{kMaxTotal, 1}}, kInvalid, "sizes add up to over");
  expect_refusal(BinPacking{{1}, 0, 3}, kInvalid, "bins is 0");
  expect_refusal(BinPacking{{1}, 90'000, kMaxTotal}, kInvalid, "over 2^53 - 1");
  expect_refusal(HittingSet{3, {{0}, {3}}, 1}, kInvalid, "sets[1] holds 3");
  expect_refusal(HittingSet{3, {{0}}, -1}, kInvalid, "size is -1");
}

TEST(Reduction, RefusesTooManyJobsBeforeMakingThem) {
  constexpr ErrorCode kLarge = ErrorCode::too_large;
  expect_refusal(Partition{Numbers(kMostReducedJobs + 1)}, kLarge, "100001 jobs");
  expect_refusal(BinPacking{{1}, kMaxTotal, 0}, kLarge, "the limit is 100000");
  expect_refusal(HittingSet{kMaxTotal, {{0}}, kMaxTotal}, kLarge, "the limit is 100000");
}

TEST(Reduction, RefusesAResultThatIsNotForTheProblem) {
  const SubsetSum problem{{3, 5, 7}, 8};
  const Result result = solve_with("sahni", reduce(problem).instance);
  const auto is_refused = [](const SourceProblem& source, const Result& given) {
    try {
      map_back(source, given);
      return false;
    } catch (const Error& error) {
      return error.code() == ErrorCode::invalid_input;
    }
  };
  EXPECT_FALSE(is_refused(problem, result));
  EXPECT_TRUE(is_refused(SubsetSum{{3, 5}, 8}, result));
  EXPECT_TRUE(is_refused(SubsetSum{{3, 5, 7}, 4}, result));
  EXPECT_TRUE(is_refused(problem, Result{}));
  Result overproved = result;
  ++overproved.bound;
  EXPECT_TRUE(is_refused(problem, overproved));
}

}  // namespace
}  // namespace tardy::testing
