#include "tardy/solvers/search/search.hpp"

#include <cmath>

#include "tardy/solvers/search/annealer.hpp"
#include "tardy/solvers/search/bounding.hpp"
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
constexpr double kPassesBeforeBranches = 300;
constexpr double kRootStep = 2;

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
    Annealer annealer(state_.problem, state_.prices, state_.context);
    const double most_work = trace_ ? kMostTracedWork : kMostWork;
    double effort = std::min(kFirstEffortPerTask * state_.problem.size(), most_work / 8);
    for (int round = 1; !state_.is_solved() && state_.work() + effort < most_work; ++round) {
      const Scope stage = trace_.stage("Round {}", round);
      const Weight before = state_.early;
      const auto work = static_cast<std::int64_t>(effort);
      state_.offer(annealer.run(state_.best, root_.fates, work, state_.bound));
      story_.annealed(before);
      if (!state_.is_solved() && has_copies(effort)) work_on_copies(effort);
      effort *= 2;
    }
  }

  /// A task that is worth less than its time by more than the gap is in no better schedule.
  void drop_overpriced_tasks() noexcept {
    const auto gap = static_cast<double>(state_.prices.bound - state_.early);
    for (int j = 0; j < state_.problem.size(); ++j) {
      const Task& task = state_.problem.tasks[j];
      const double price = state_.prices.rate[j] * static_cast<double>(task.p);
      if (price * (1 - 1e-9) > static_cast<double>(task.w) + gap) root_.fates[j] = Fate::tardy;
    }
  }

  /// Makes the copies as soon as the effort pays for enough passes over them.
  bool has_copies(double effort) {
    if (made_copies_) return true;
    drop_overpriced_tasks();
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
    root_.bound = state_.bound;
    const double most_passes = 4.0 * state_.problem.size() + 8;
    const int passes = static_cast<int>(std::clamp(effort / work_per_pass_, 8.0, most_passes));
    double mark = state_.work();
    descend(state_, story_, copies_, root_, passes, kRootStep);
    work_per_pass_ = (state_.work() - mark + 1) / passes;
    eliminate(state_, story_, copies_, root_);
    state_.lower_bound_to(root_.bound);
    mark = state_.work();
    finish(state_, story_, copies_, root_, static_cast<int>(width_));
    width_ = std::min(1e6, width_ * std::clamp(2 * effort / (state_.work() - mark + 1), 1.0, 8.0));
    state_.lower_bound_to(root_.bound);
    if (!state_.is_solved() && effort > kPassesBeforeBranches * work_per_pass_)
      tree_.grow(copies_, root_, effort);
  }

  State state_;
  Tracer trace_;
  Branch root_;
  Story story_;
  Tree tree_;
  Copies copies_;
  bool made_copies_ = false;
  double work_per_pass_ = 0;
  double width_ = 16;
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
