#include <algorithm>
#include <cmath>
#include <numeric>

#include "tardy/solvers/search/multipliers.hpp"

namespace tardy::search {
namespace {

/// The last step of a descent, as a share of its first.
constexpr double kLastStep = 0.08;
/// How much of the direction comes from the newest subgradient.
constexpr double kDeflection = 0.2;
/// The mean of the gains leans to the last part of a descent, one in this many.
constexpr double kMeanSpan = 4;
/// How much faster a gain moves for having left its price, at the root and in a branch.
constexpr double kAgility = 300;
constexpr double kBranchAgility = 30;
/// One step takes a gain at most this share further from its price, so that it cannot run away.
constexpr double kMostGrowth = 1;
/// Where time is free, the gains move as if it cost this share of the weight.
constexpr double kLeastPriced = 0.01;

}  // namespace

Multipliers::Multipliers(const Problem& problem, RelaxedPass& pass)
    : problem_(problem), pass_(pass), weights_(problem.size()) {
  // A handful of jobs needs few digits, and the steps read better for it.
  const double finest = problem.size() <= 12 ? 8 : 1 << 14;
  const double room = kMostGain / 4.0 / static_cast<double>(total_weight(problem.tasks) + 1);
  scale_ = std::ldexp(1, std::ilogb(std::min(finest, room)));
  for (int j = 0; j < problem.size(); ++j) {
    weights_[j] = static_cast<Value>(std::ceil(static_cast<double>(problem.tasks[j].w) * scale_));
  }
}

std::int64_t Multipliers::needed_to_beat(Weight early) const noexcept {
  return static_cast<std::int64_t>(std::ceil(static_cast<double>(early + 1) * scale_));
}

Value Multipliers::most_gain(const Branch& branch, int task) const noexcept {
  return weights_[task] + (branch.fates[task] == Fate::early ? kMostGain / 2 / problem_.size() : 0);
}

void Multipliers::reprice(const Prices& prices, Branch& branch) const noexcept {
  for (int j = 0; j < problem_.size(); ++j) {
    const Value most = most_gain(branch, j);
    const double price = prices.rate[j] * static_cast<double>(problem_.tasks[j].p) * scale_;
    const auto priced = static_cast<Value>(std::min<double>(price + 0.5, most));
    branch.gains[j] = std::clamp(branch.gains[j] + priced - branch.priced[j], 0, most);
    branch.priced[j] = priced;
  }
}

void Multipliers::start_from(const Prices& prices, Branch& branch) {
  branch.gains.assign(problem_.size(), 0);
  branch.priced = branch.gains;
  branch.usage.assign(prices.share.begin(), prices.share.end());
  reprice(prices, branch);
  const double scaled_weight = static_cast<double>(total_weight(problem_.tasks)) * scale_;
  priced_rate_ = std::accumulate(branch.priced.begin(), branch.priced.end(),
                                 1 + kLeastPriced * scaled_weight) /
                 static_cast<double>(total_time(problem_.tasks));
}

std::int64_t Multipliers::total(const Branch& branch) const noexcept {
  std::int64_t sum = 0;
  for (int j = 0; j < problem_.size(); ++j) {
    if (branch.fates[j] != Fate::tardy) sum += weights_[j] - branch.gains[j];
  }
  return sum;
}

std::int64_t Multipliers::evaluate(const Copies& copies, Branch& branch) {
  if (!pass_.run(copies, branch.gains)) return kNoBound;
  const std::int64_t bound = total(branch) + std::int64_t{pass_.best()} * problem_.machines;
  const double early = std::floor(static_cast<double>(bound) / scale_);
  branch.bound = static_cast<Weight>(std::clamp(early, -1.0, static_cast<double>(branch.bound)));
  return bound;
}

void Multipliers::descend(const Copies& copies, Branch& branch, Weight early, int passes,
                          double step, const std::function<void(std::int64_t)>& watch) {
  const int size = problem_.size();
  std::vector<double> centre(branch.gains.begin(), branch.gains.end());
  std::vector<Value> best = branch.gains;
  std::vector<double> runs(size), direction(size), mean = centre;
  std::int64_t least = kNoBound;
  const double decay = std::pow(kLastStep, 1.0 / passes);
  const double recency = std::clamp(3.0 / passes, 0.02, 0.2);
  double length = 0;
  // Most gains are best left at their prices, where any noise lifts the bound, and a few have far
  // to go. So a gain moves the faster the further it has come.
  double agility = branch.is_root() ? kAgility : kBranchAgility;
  const auto stride = [&](int j) {
    return priced_rate_ * static_cast<double>(problem_.tasks[j].p) +
           agility * std::abs(centre[j] - branch.priced[j]);
  };
  for (int pass = 0; pass < passes; ++pass) {
    const bool averaged = pass % 8 == 7;
    for (int j = 0; j < size; ++j)
      branch.gains[j] = static_cast<Value>(std::floor((averaged ? mean[j] : centre[j]) + 0.5));
    const std::int64_t bound = evaluate(copies, branch);
    if (bound == kNoBound) break;
    if (bound < least) {
      least = bound;
      best = branch.gains;
    }
    watch(bound);
    if (branch.bound <= early) break;
    if (averaged) continue;
    std::fill(runs.begin(), runs.end(), 0);
    for (const int copy : pass_.best_path()) runs[copies.list[copy].task] += problem_.machines;
    double norm = 0;
    for (int j = 0; j < size; ++j) {
      if (branch.fates[j] == Fate::tardy) continue;
      branch.usage[j] += static_cast<float>((runs[j] - branch.usage[j]) * recency);
      direction[j] += kDeflection * (1 - runs[j] - direction[j]);
      if (runs[j] >= 1 || centre[j] < most_gain(branch, j))
        norm += stride(j) * (1 - runs[j]) * (1 - runs[j]);
    }
    if (pass == 0) {
      length = step * (static_cast<double>(bound) - early * scale_) / (norm + 1);
      agility = std::min(agility, kMostGrowth / length);
    }
    length *= decay;
    for (int j = 0; j < size; ++j) {
      centre[j] = std::clamp<double>(centre[j] + length * stride(j) * direction[j], 0,
                                     most_gain(branch, j));
      mean[j] += (centre[j] - mean[j]) * std::min(1.0, kMeanSpan / (pass + 1));
    }
  }
  branch.gains = best;
}

}  // namespace tardy::search
