/// One entry of the catalogue: all that menus, tests and docs know about an algorithm.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "tardy/run/context.hpp"

namespace tardy {

namespace milp {
class Model;
}

struct Paper {
  std::string_view authors;
  std::string_view title;
};

inline constexpr Paper kHermelinEtAl{
    "Hermelin, Karhi, Pinedo and Shabtay",
    "New Algorithms for Minimizing the Weighted Number of Tardy Jobs On a Single Machine"};
inline constexpr Paper kBringmannEtAl{
    "Bringmann, Fischer, Hermelin, Shabtay and Wellnitz",
    "Faster Minimization of Tardy Processing Time on a Single Machine"};
inline constexpr Paper kKaulEtAl{
    "Kaul, Mnich and Molter",
    "Single-Machine Scheduling to Minimize the Number of Tardy Jobs with Release Dates"};
inline constexpr Paper kHeegerMolter{
    "Heeger and Molter",
    "Minimizing the Number of Tardy Jobs with Uniform Processing Times on Parallel Machines"};
inline constexpr Paper kGabayEtAl{
    "Gabay, Rapine and Brauner",
    "High-Multiplicity Scheduling on One Machine with Forbidden Start and Completion Times"};

/// What an algorithm asks of an instance. Combine with `|`.
enum Need : unsigned {
  kDueDates = 1U << 0,
  kMakespan = 1U << 1,
  kOneMachine = 1U << 2,
  kNoReleaseDates = 1U << 3,
  kEqualWeights = 1U << 4,
  kEqualLengths = 1U << 5,
  kWeightsEqualLengths = 1U << 6,
  kMoreLengthsThanInstants = 1U << 7,
  kPlainSingleMachine = kDueDates | kOneMachine | kNoReleaseDates,
};

/// A rough forecast for the WebAssembly build.
struct Cost {
  double ms = 0;
  double bytes = 0;  ///< Past the memory limit, the algorithm is refused without running.
};

/// A small instance that shows an algorithm at its best.
struct Example {
  std::string_view title;
  std::string_view watch;  ///< A few sentences on what to look for in the steps.
  Instance instance;
};

/// The functions get a prepared instance that meets `needs`.
struct Algorithm {
  std::string_view id;
  std::string_view name;
  std::string_view problem;
  std::string_view summary;
  std::string_view complexity;
  Paper paper = {};
  std::string_view section = {};
  unsigned needs = 0;
  std::span<const std::string_view> pseudocode;
  Result (*solve)(const Instance&, Context&) = nullptr;
  /// Takes O(n log n) in the job rows at most, whatever the counts and times.
  Cost (*estimate)(const Instance&) = nullptr;
  Example (*example)() = nullptr;
  milp::Model (*model)(const Instance&) = nullptr;  ///< For the MILPs.
  bool exact = true;                                ///< False for a rule of thumb.
};

/// Why a prepared instance does not meet `needs`, or nothing if it does.
std::string obstacle(unsigned needs, const Instance& instance);

}  // namespace tardy
