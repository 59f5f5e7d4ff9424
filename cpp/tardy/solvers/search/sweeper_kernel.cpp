#include "tardy/solvers/search/sweeper.hpp"

#include <cmath>
#include <utility>

#include "tardy/util/order.hpp"

namespace tardy::search {
namespace {

constexpr int kMostMachines = 12;
/// A slice has between these many early tasks, and more with more machines.
constexpr double kSmallestSlice = 16;
constexpr double kLargestSlice = 400;
/// A tardy task is offered to this many of the slices that its window meets, at most.
constexpr int kMostOffers = 8;
/// The share of a sweep's work that goes by size. The rest goes by shortfall.
constexpr double kEvenShare = 0.3;
/// The range of first temperatures, in the price of an average task's time.
constexpr double kCoolest = 0.03;
constexpr double kHottest = 0.15;
/// The range of first prices of an overrun, in prices of time.
constexpr double kLeastMarkup = 1.15;
constexpr double kMostMarkup = 1.8;
/// Where time is free, overruns must still cost something: a share of the weight in this range.
constexpr double kLeastPriced = 0.02;
constexpr double kMostPriced = 0.2;
constexpr int kWorkPerTask = 100;

/// Uniform in the logarithm.
double between(Dice& dice, double low, double high) noexcept {
  return low * std::pow(high / low, dice.fraction());
}

}  // namespace

Sweeper::Sweeper(const Problem& problem, const Prices& prices, Monitor& monitor)
    : problem_(problem),
      prices_(prices),
      monitor_(monitor),
      annealer_(problem, prices, monitor),
      earliest_(problem.size()),
      latest_(problem.size()) {}

void Sweeper::sweep(Plan& plan, std::span<const Fate> fates, double work_per_task, Weight enough) {
  enough_ = enough;
  is_early_.assign(problem_.size(), 0);
  for (const std::vector<int>& sequence : plan) {
    for (const int task : sequence) is_early_[task] = 1;
  }
  const int machines = problem_.machines;
  const int groups = (machines + kMostMachines - 1) / kMostMachines;
  for (int k = 1; k < machines && groups > 1; ++k) plan[k].swap(plan[dice_.below(k + 1)]);
  std::vector<std::vector<int>> tardy(groups);
  for (int j = 0; j < problem_.size(); ++j) {
    if (is_early_[j] == 0 && fates[j] != Fate::tardy) tardy[dice_.below(groups)].push_back(j);
  }
  const auto first_of = [&](int group) { return std::int64_t{machines} * group / groups; };
  for (int group = 0; group < groups && enough_ > 0; ++group) {
    sweep_group(std::span(plan).subspan(first_of(group), first_of(group + 1) - first_of(group)),
                tardy[group], work_per_task);
  }
}

void Sweeper::time(std::span<const std::vector<int>> group) {
  for (const std::vector<int>& sequence : group) {
    Time now = 0;
    for (const int j : sequence) {
      earliest_[j] = std::max(now, problem_.tasks[j].r);
      now = earliest_[j] + problem_.tasks[j].p;
    }
    now = kMaxTotal;
    for (auto j = sequence.rbegin(); j != sequence.rend(); ++j) {
      now = latest_[*j] = std::min(now, problem_.tasks[*j].d) - problem_.tasks[*j].p;
    }
  }
}

std::vector<Sweeper::Cut> Sweeper::cut(std::span<const std::vector<int>> group) {
  std::vector<Time> starts;
  for (const std::vector<int>& sequence : group) {
    for (const int j : sequence) starts.push_back(earliest_[j]);
  }
  sort_by(starts, [](Time start) { return start; });
  const double smallest = kSmallestSlice * std::sqrt(static_cast<double>(group.size()));
  const double size = between(dice_, smallest, kLargestSlice);
  const auto count = static_cast<double>(starts.size());
  std::vector<Cut> cuts;
  for (double at = size * (0.5 + dice_.fraction()); at + size / 2 < count;) {
    cuts.push_back({starts[static_cast<std::size_t>(at)]});
    at += size * (0.5 + dice_.fraction());
  }
  cuts.push_back({problem_.tasks.back().d});
  return cuts;
}

void Sweeper::appraise(std::vector<Cut>& cuts, std::span<const std::vector<int>> group) const {
  for (const std::vector<int>& sequence : group) {
    auto cut = cuts.begin();
    double paid = 0;
    for (const int j : sequence) {
      while (earliest_[j] >= cut->until) ++cut;
      const Task& task = problem_.tasks[j];
      const double to_end = prices_.up_to(earliest_[j] + task.p);
      cut->tasks += 1;
      cut->weight += static_cast<double>(task.w);
      cut->time += static_cast<double>(task.p);
      cut->price += to_end - prices_.up_to(earliest_[j]);
      cut->shortfall += to_end - std::exchange(paid, to_end) - static_cast<double>(task.w) +
                        std::max(0.0, annealer_.surplus(j));
    }
    cuts.back().shortfall += prices_.up_to(kMaxTotal) - paid;
  }
}

void Sweeper::deal(std::vector<Cut>& cuts, std::span<const int> tardy) {
  const auto cut_at = [&](Time start) {
    const auto is_before = [start](const Cut& cut) { return cut.until <= start; };
    return static_cast<int>(std::partition_point(cuts.begin(), cuts.end(), is_before) -
                            cuts.begin());
  };
  for (const int j : tardy) {
    const Task& task = problem_.tasks[j];
    const int first = cut_at(task.r);
    const int met = cut_at(task.d - task.p) - first + 1;
    const int offers = std::min(met, kMostOffers);
    const int turn = dice_.below(met);
    for (int k = 0; k < offers; ++k) {
      Cut& cut = cuts[first + (turn + k * met / offers) % met];
      cut.candidates.push_back(j);
      cut.shortfall += std::max(0.0, annealer_.surplus(j)) / offers;
    }
  }
}

void Sweeper::sweep_group(std::span<std::vector<int>> group, std::span<const int> tardy,
                          double work_per_task) {
  time(group);
  std::vector<Cut> cuts = cut(group);
  appraise(cuts, group);
  deal(cuts, tardy);
  double tasks = 1;
  double shortfall = 1e-9;
  for (const Cut& cut : cuts) {
    tasks += cut.tasks;
    shortfall += std::max(0.0, cut.shortfall);
  }
  monitor_.count_work(kWorkPerTask * static_cast<std::int64_t>(tasks + tardy.size()));

  const std::size_t machines = group.size();
  Plan swept(machines);
  std::vector<std::size_t> next(machines);
  Slice slice{std::vector<Time>(machines), std::vector<Time>(machines), Plan(machines), {}};
  for (const Cut& cut : cuts) {
    for (std::size_t k = 0; k < machines; ++k) {
      const std::vector<int>& sequence = group[k];
      slice.plan[k].clear();
      while (next[k] < sequence.size() && earliest_[sequence[next[k]]] < cut.until) {
        slice.plan[k].push_back(sequence[next[k]++]);
      }
      slice.until[k] = next[k] < sequence.size() ? latest_[sequence[next[k]]] : cuts.back().until;
    }
    anneal(slice, cut,
           work_per_task * (kEvenShare * (cut.tasks + 1) +
                            (1 - kEvenShare) * tasks * std::max(0.0, cut.shortfall) / shortfall));
    for (std::size_t k = 0; k < machines; ++k) {
      for (const int j : slice.plan[k]) {
        slice.from[k] = std::max(slice.from[k], problem_.tasks[j].r) + problem_.tasks[j].p;
        swept[k].push_back(j);
      }
    }
  }
  std::move(swept.begin(), swept.end(), group.begin());
}

Heat Sweeper::heat_for(const Cut& cut, double work) {
  if (cut.tasks == 0) return {0, static_cast<double>(kMaxTotal), work};
  const double price = std::max(cut.price, cut.weight * between(dice_, kLeastPriced, kMostPriced));
  return {price / cut.tasks * between(dice_, kCoolest, kHottest),
          price / cut.time * between(dice_, kLeastMarkup, kMostMarkup), work};
}

void Sweeper::anneal(Slice& slice, const Cut& cut, double work) {
  if (enough_ <= 0 || monitor_.out_of_time(0)) return;
  slice.tardy.clear();
  for (const int j : cut.candidates) {
    if (is_early_[j] == 0) slice.tardy.push_back(j);
  }
  const auto mark = [&](char early) {
    for (const std::vector<int>& sequence : slice.plan) {
      for (const int j : sequence) is_early_[j] = early;
    }
  };
  mark(0);
  enough_ -= annealer_.run(slice, heat_for(cut, work), enough_);
  mark(1);
}

}  // namespace tardy::search
