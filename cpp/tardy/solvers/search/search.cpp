#include "tardy/solvers/search/search.hpp"

#include <cmath>

#include "tardy/solvers/search/bounding.hpp"
#include "tardy/solvers/search/dispatch.hpp"
#include "tardy/solvers/search/sweeper.hpp"
#include "tardy/solvers/search/tree.hpp"

namespace tardy::search {
namespace {

/// Work is counted in operations of about a nanosecond.
constexpr double kFirstEffortPerTask = 4000;
/// Hours. A solve with no time limit still ends.
constexpr double kMostWork = 1e13;
/// Each step on show replays the search.
constexpr double kMostTracedWork = 4e7;
/// The copies wait for a round that pays for this many passes, and the branches for this many.
constexpr double kPassesBeforeCopies = 10;
constexpr double kPassesBeforeBranches = 100;
constexpr double kFewestPasses = 8;
constexpr double kTellingPasses = 50;
constexpr double kMostWidth = 1e6;
constexpr double kRootStep = 0.5;
/// A round sweeps this often, within these limits on the work of a sweep for each task.
constexpr double kSweeps = 4;
constexpr double kLeastSweepWork = 3000;
constexpr double kMostSweepWork = 150'000;
/// Past this many tasks, a greedy answer takes too long to leave until the time is up.
constexpr int kManyTasks = 10'000;
/// Labels that fill more of the blocks than this are far from a proof.
constexpr double kHopelessCrowding = 0.6;

constexpr double kLeastShare = 0.25;
constexpr double kMostShare = 1;

/// A method's part in a round's effort. It grows while the method pays, and shrinks while not.
class Share {
 public:
  double of(double effort) const noexcept { return effort * share_; }
  void adjust(bool paid) noexcept {
    share_ = std::clamp(paid ? 2 * share_ : share_ / 2, kLeastShare, kMostShare);
  }

 private:
  double share_ = 1;
};

class Search {
 public:
  Search(const Instance& instance, Context& context)
      : state_(instance, context),
        trace_(context.trace()),
        root_{.fates = std::vector<Fate>(state_.problem.size())},
        story_(state_, root_),
        tree_(state_, story_) {}

  Result run() {
    story_.begin();
    state_.context.offer({});
    if (state_.problem.size() > kManyTasks) state_.context.offer_quick_answer();
    state_.lower_bound_to(state_.bound);
    if (!state_.is_solved()) start();
    if (!state_.is_solved()) run_rounds();
    story_.end();
    return state_.context.finish();
  }

 private:
  void start() {
    const Scope stage = trace_.stage("Price the time");
    state_.prices = TimeMarket(state_.problem).clear(root_.fates, state_.context);
    state_.lower_bound_to(state_.prices.bound);
    story_.priced();
    state_.offer(dispatch(state_.problem, state_.prices));
    story_.dispatched();
  }

  void run_rounds() {
    swept_ = state_.best;
    Sweeper sweeper(state_.problem, state_.prices, state_.context);
    const double most_work = trace_ ? kMostTracedWork : kMostWork;
    double effort = std::min(kFirstEffortPerTask * state_.problem.size(), most_work / 8);
    for (int round = 1; !state_.is_solved() && state_.work() + effort < most_work; ++round) {
      const Scope stage = trace_.stage("Round {}", round);
      anneal(sweeper, effort);
      if (!state_.is_solved() && has_copies(effort)) work_on_copies(effort);
      effort *= 2;
    }
  }

  void anneal(Sweeper& sweeper, double effort) {
    const Weight before = state_.early;
    const double work = annealing_.of(effort);
    const double until = state_.work() + work;
    const double per_task =
        std::clamp(work / kSweeps / state_.problem.size(), kLeastSweepWork, kMostSweepWork);
    if (state_.problem.early_weight(swept_) < state_.early) swept_ = state_.best;
    while (!state_.is_solved() && state_.work() < until) {
      sweeper.sweep(swept_, root_.fates, per_task, state_.bound - state_.early);
      state_.offer(swept_);
      state_.context.tick(0);
    }
    annealing_.adjust(state_.early > before);
    story_.annealed(before);
  }

  /// Makes the copies as soon as the effort pays for enough passes over them.
  bool has_copies(double effort) {
    if (made_copies_) return true;
    settle(state_.problem, state_.prices, state_.early, root_.fates);
    const Grid grid = choose_grid(state_.problem, root_.fates, effort / kPassesBeforeCopies,
                                  state_.spare_bytes / 2, state_.context);
    if (grid.work * kPassesBeforeCopies > effort) return false;
    state_.context.reserve(kBytesPerTask * state_.problem.size() + grid.bytes);
    copies_ = make_copies(state_.problem, root_.fates, grid.shift, state_.context);
    work_per_pass_ = grid.work;
    story_.copied(copies_);
    state_.multipliers.start_from(state_.prices, root_);
    return made_copies_ = true;
  }

  void work_on_copies(double effort) {
    tighten(descent_.of(effort));
    label(labels_.of(effort));
    if (!state_.is_solved() && effort > kPassesBeforeBranches * work_per_pass_) {
      const Weight before = gap();
      tree_.grow(copies_, root_, branching_.of(effort));
      branching_.adjust(gap() < before);
    }
  }

  void tighten(double work) {
    root_.bound = state_.bound;
    const Weight before = gap();
    // Labels settle a handful of tasks sooner than more passes would.
    const double most_passes = std::max(kFewestPasses, 4.0 * state_.problem.size() - 24);
    const double passes = std::floor(std::clamp(work / work_per_pass_, kFewestPasses, most_passes));
    const double mark = state_.work();
    descend(state_, story_, copies_, root_, static_cast<int>(passes), kRootStep);
    work_per_pass_ = (state_.work() - mark + 1) / passes;
    eliminate(state_, story_, copies_, root_);
    state_.lower_bound_to(root_.bound);
    // A short descent shows nothing either way.
    descent_.adjust(passes < kTellingPasses || gap() < before - before / 10);
  }

  void label(double work) {
    const Weight before = gap();
    const double width = std::clamp(work / work_per_label_, last_width_, 8 * last_width_);
    const double mark = state_.work();
    const double crowding = finish(state_, story_, copies_, root_, static_cast<int>(width));
    work_per_label_ = (state_.work() - mark + 1) / width;
    last_width_ = std::min(width, kMostWidth);
    state_.lower_bound_to(root_.bound);
    labels_.adjust(gap() < before || crowding < kHopelessCrowding);
  }

  Weight gap() const noexcept { return state_.bound - state_.early; }

  State state_;
  Tracer trace_;
  Branch root_;
  Story story_;
  Tree tree_;
  Copies copies_;
  bool made_copies_ = false;
  double work_per_pass_ = 0;
  double work_per_label_ = HUGE_VAL;
  double last_width_ = 16;
  Plan swept_;  ///< As good as the best plan, but it moves on through ties.
  Share annealing_;
  Share descent_;
  Share labels_;
  Share branching_;
};

double copies_of(const Instance& instance) {
  return static_cast<double>(total_copies(open_tasks(instance)));
}

}  // namespace

Result solve(const Instance& instance, Context& context) {
  context.reserve(kBytesPerTask * copies_of(instance));
  return Search(instance, context).run();
}

Cost estimate(const Instance& instance) {
  const double tasks = copies_of(instance);
  return {0.05 + tasks * std::min(tasks, 1000.0) * 2e-3, kBytesPerTask * tasks};
}

}  // namespace tardy::search
