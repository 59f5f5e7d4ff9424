#include "tardy/solvers/weighted/bounded_dp.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "tardy/solvers/weighted/bounded/story.hpp"

namespace tardy {
namespace {

using bounded::Core;
using bounded::ParetoPass;

constexpr Count kFirstRoundSize = 48;
constexpr Count kGrowth = 3;
constexpr double kBytesPerTask = 200;

/// Returns the gcd that the times were divided by.
Time divide_by_gcd(std::span<Task> tasks) noexcept {
  Time unit = 0;
  for (const Task& task : tasks) {
    unit = std::gcd(unit, task.p);
    if (unit == 1) return 1;
  }
  for (Task& task : tasks) {
    task.p /= unit;
    task.d /= unit;
  }
  return unit;
}

/// Where every w is p + c, the early weight is at most the greatest load plus c times the greatest
/// count. Rounding the count down makes this tighter than the relaxation.
Weight count_bound(std::vector<Task> tasks, Time unit) {
  const Weight extra = tasks.front().w - tasks.front().p * unit;
  for (Task& task : tasks) task.w = 1;
  const Relaxation most_jobs = relax(tasks);
  const Time load =
      std::accumulate(most_jobs.early_time.begin(), most_jobs.early_time.end(), Time{0});
  return load * unit + extra * most_jobs.early_weight;
}

bool weights_are_lengths_plus_constant(std::span<const Task> tasks, Time unit) noexcept {
  const auto extra = [unit](const Task& task) { return task.w - task.p * unit; };
  return !tasks.empty() && extra(tasks.front()) > 0 &&
         std::all_of(tasks.begin(), tasks.end(),
                     [&](const Task& task) { return extra(task) == extra(tasks.front()); });
}

class Search {
 public:
  Search(const Instance& instance, Context& context)
      : context_(context),
        trace_(context.trace()),
        at_stake_(weight_at_stake(instance)),
        tasks_(open_tasks(instance)),
        unit_(divide_by_gcd(tasks_)),
        relaxation_(relax(tasks_)),
        story_(instance, tasks_, relaxation_, trace_),
        early_(rounded(tasks_, relaxation_)),
        bound_(relaxation_.early_weight) {
    for (std::size_t j = 0; j < tasks_.size(); ++j) best_ += tasks_[j].w * early_[j];
    if (weights_are_lengths_plus_constant(tasks_, unit_))
      bound_ = std::min(bound_, count_bound(tasks_, unit_));
  }

  Result run() {
    context_.reserve(base_bytes());
    const Scope jobs = trace_.show([this] { return story_.jobs_panel(); });
    story_.tell_relaxation(unit_, best_, bound_);
    if (best_ < bound_) {
      finder_.emplace(tasks_, relaxation_, best_);
      story_.tell_prices(*finder_);
      Count size = kFirstRoundSize;
      for (int number = 1; best_ < bound_ && run_round(number, size); ++number) {
        size = std::min(size * kGrowth, kMaxTotal);
      }
    }
    if (best_ == bound_) return context_.proved(schedule(), at_stake_ - best_);
    publish();
    return context_.remaining_ms() > 0 ? context_.finish() : context_.salvage();
  }

 private:
  double base_bytes() const noexcept { return kBytesPerTask * static_cast<double>(tasks_.size()); }

  /// The front gets about the work of the last pass, so it costs little where it is of no use.
  std::size_t front_entries() const noexcept {
    constexpr double kMostEntries = 4e6;
    const double spare = (context_.memory_limit_bytes() - base_bytes()) / 128;
    return static_cast<std::size_t>(
        std::min({200 + static_cast<double>(last_work_), spare, kMostEntries}));
  }

  /// False if it ran out of time or memory.
  bool run_round(int number, Count size) {
    const Scope stage = trace_.stage("Round {}", number);
    Core core = finder_->core(size, best_);
    const Weight target = best_ + 1 - core.fixed_weight;
    const bounded::Front front(core, target, front_entries());
    ParetoPass pass(core.items, front, target, std::min<Count>(size, INT32_MAX));
    const Scope items = trace_.show([&] { return story_.core_panel(core); });
    story_.tell_core(core, best_);
    const Scope first = trace_.show([&] { return story_.front_panel(front); });
    story_.tell_front(core, front);
    const Scope before = trace_.show([&] { return story_.states_panel(pass, true); });
    const Scope states = trace_.show([&] { return story_.states_panel(pass, false); });
    if (!complete(core, pass)) return false;

    const ParetoPass::Selection found = pass.best();
    const bool improved = found.weight >= std::max<Weight>(target, 0);
    if (improved) {
      for (const int item : found.items) core.fixed[core.items[item].job] += core.items[item].count;
      early_ = std::move(core.fixed);
      best_ = core.fixed_weight + found.weight;
      published_ = false;
    }
    const Weight lost =
        pass.lost_bound() < 0 ? 0 : core.fixed_weight + static_cast<Weight>(pass.lost_bound());
    bound_ = std::min(bound_, std::max({best_, core.outside, lost}));
    story_.tell_round(improved, best_, bound_);
    return true;
  }

  bool complete(const Core& core, ParetoPass& pass) {
    // Checking a schedule takes time in n, so it waits until as much has gone into the search.
    const auto worth_reporting = static_cast<std::int64_t>(30 * tasks_.size()) + 10'000;
    std::int64_t work = 0;
    double most_bytes = 0;
    while (!pass.done()) {
      const double bytes = base_bytes() + pass.bytes();
      if (bytes > context_.memory_limit_bytes()) return false;
      most_bytes = std::max(most_bytes, bytes);
      pass.advance();
      if (trace_) story_.tell_item(core, pass, best_);
      work += std::ssize(pass.states()) + 8;
      if (work < worth_reporting) continue;
      publish();
      if (context_.out_of_time(std::ssize(pass.states()) + 8)) return false;
    }
    last_work_ = work;
    context_.reserve(most_bytes);
    context_.count_work(std::min(work, worth_reporting));
    return context_.remaining_ms() > 0;
  }

  void publish() {
    if (!published_) context_.offer(schedule());
    published_ = true;
    context_.raise_bound(at_stake_ - bound_);
  }

  Schedule schedule() const {
    Schedule runs(early_.size() - std::count(early_.begin(), early_.end(), 0));
    auto run = runs.begin();
    Time now = 0;
    for (std::size_t j = 0; j < tasks_.size(); ++j) {
      if (early_[j] == 0) continue;
      *run++ = {tasks_[j].job, 0, now, early_[j]};
      now += tasks_[j].p * unit_ * early_[j];
    }
    return runs;
  }

  Context& context_;
  Tracer trace_;
  Weight at_stake_;
  std::vector<Task> tasks_;  ///< With times in `unit_`.
  Time unit_;
  Relaxation relaxation_;
  bounded::Story story_;
  std::optional<bounded::CoreFinder> finder_;
  std::vector<Count> early_;  ///< The best schedule, as early copies by task.
  Weight best_ = 0;           ///< Its early weight,
  Weight bound_;              ///< and the most that any schedule could have.
  std::int64_t last_work_ = 0;
  bool published_ = false;
};

Result bounded_dp(const Instance& instance, Context& context) {
  return Search(instance, context).run();
}

Cost estimate(const Instance& instance) {
  const auto rows = static_cast<double>(instance.jobs.size());
  return {0.1 + rows * 2e-3, rows * kBytesPerTask};
}

Example example() {
  return {"Long jobs, short lists",
          "A table over time would have hundreds of columns. The prices fix the jobs that are "
          "clearly early or late, and the bound leaves only a few states for the rest.",
          {.jobs = {{41, 90, 70},
                    {57, 120, 61},
                    {23, 130, 64},
                    {68, 170, 75},
                    {35, 190, 9},
                    {49, 220, 50},
                    {31, 240, 36},
                    {62, 260, 66},
                    {27, 270, 80},
                    {44, 290, 45}},
           .names = {"A", "B", "C", "D", "E", "F", "G", "H", "I", "J"}}};
}

}  // namespace

const Algorithm kBoundedDp{
    .id = "bounded-dp",
    .name = "Bounded DP",
    .problem = "1‖ΣwU",
    .summary = "A DP over the few jobs and states that the linear relaxation cannot rule out.",
    .complexity = "O(n log n) plus the states kept",
    .needs = kPlainSingleMachine,
    .pseudocode = bounded::kPseudocode,
    .solve = bounded_dp,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
