/// Five classic problems as scheduling instances, each with the way back to its own answer.
///
/// Items, sets and elements are numbered from 0.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "tardy/run/options.hpp"

namespace tardy {

/// The most jobs that a reduction makes. Each comes with a sentence.
inline constexpr int kMostReducedJobs = 100'000;

using Numbers = std::vector<std::int64_t>;

/// Which items within the capacity give the most profit?
struct Knapsack {
  Numbers sizes;
  Numbers profits;
  std::int64_t capacity = 0;
};

/// Do some of the sizes add up to the target?
struct SubsetSum {
  Numbers sizes;
  std::int64_t target = 0;
};

/// Can the sizes be split into two sides of equal sum?
struct Partition {
  Numbers sizes;
};

/// Do the items fit into the bins?
struct BinPacking {
  Numbers sizes;
  std::int64_t bins = 1;
  std::int64_t capacity = 0;
};

/// Can at most `size` elements be chosen so that every set holds one of them?
struct HittingSet {
  std::int64_t elements = 0;
  std::vector<Numbers> sets;
  std::int64_t size = 0;
};

using SourceProblem = std::variant<Knapsack, SubsetSum, Partition, BinPacking, HittingSet>;

struct Reduction {
  Instance instance;
  std::vector<std::string> roles;  ///< What each job is for.
  std::string summary;             ///< How the optimum answers the source problem.
};

/// A yes is read off the schedule, and a no rests on the result's bound. For Knapsack, yes means
/// that the packing is proved to be the best.
enum class Verdict { yes, no, unknown };

struct SourceAnswer {
  Verdict verdict = Verdict::unknown;
  /// The profit packed, the sum reached, the items placed, or the size of the hitting set.
  std::int64_t value = 0;
  /// The items of each bin or side; or one group of the chosen items or elements.
  std::vector<Numbers> groups;
  std::string summary;
};

/// Throws invalid-input or too-large.
Reduction reduce(const SourceProblem& problem);

/// Reads the answer from a result for `reduce(problem).instance`. Throws invalid-input for a result
/// that is not one.
SourceAnswer map_back(const SourceProblem& problem, const Result& result);

}  // namespace tardy
