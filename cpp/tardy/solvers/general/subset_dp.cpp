#include "tardy/solvers/general/subset_dp.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/model/tasks.hpp"
#include "tardy/solvers/grid/ends_narrator.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "keep the jobs that could be early; machines are filled one after another",
    "T[∅] = 0",
    "for each set S of jobs:",
    "  T[S] = least on-time end of a job j in S after T[S - j], or ∞",
    "the early jobs are the heaviest S with T[S] < ∞",
    "follow the winners back to find their order",
};

/// The machines laid end to end on one line of time, so that a state is one number: time t on the
/// machine after k full ones is k * span + t.
struct TimeLine {
  std::vector<Task> open;
  int machines = 1;
  Time span = 10;  ///< A power of ten, so that a reader can see both parts.

  explicit TimeLine(const Instance& instance) : open(open_tasks(instance)) {
    machines = static_cast<int>(std::clamp<Count>(total_copies(open), 1, instance.machines));
    while (!open.empty() && span <= open.back().d) span *= 10;
  }

  bool overflows() const noexcept { return machines > kInfinity / span; }

  Grid sets() const {
    std::vector<Dimension> counts(open.size());
    for (std::size_t j = 0; j < open.size(); ++j) counts[j] = {open[j].count + 1, open[j].w};
    return Grid(std::move(counts));
  }
};

class DueDateRule final : public EndRule {
 public:
  explicit DueDateRule(TimeLine line) : line_(std::move(line)) {}

  Time end_after(Time now, int kind, std::int64_t&) const noexcept override {
    const Task& task = line_.open[kind];
    const Time origin = now < line_.span ? 0 : now - now % line_.span;
    const Time end = std::max(now - origin, task.r) + task.p;
    if (end <= task.d) return origin + end;
    const Time next = origin + line_.span;
    return next < line_.machines * line_.span ? next + task.r + task.p : kInfinity;
  }

  Schedule schedule(std::span<const int> kinds) const override {
    Schedule runs;
    Time now = 0;
    std::int64_t work = 0;
    for (const int kind : kinds) {
      const Task& task = line_.open[kind];
      now = end_after(now, kind, work);
      append_copy(runs, {task.job, static_cast<int>(now / line_.span), now % line_.span - task.p},
                  task.p);
    }
    return runs;
  }

 private:
  TimeLine line_;
};

EndsText words(const Instance& instance, const TimeLine& line, const EarliestEnds& ends) {
  const bool several = line.machines > 1;
  const std::string reading =
      text(", where each full machine counts as {}: {} means time 1 on machine 2", line.span,
           line.span + 1);
  return {.title = "T[S]: earliest end of the jobs S, all on time" + (several ? reading : ""),
          .introduction = text("A cell stands for the jobs of its row and its column together. It "
                               "will hold the earliest that they can all end on time{}.",
                               several ? reading : ""),
          .answer = text(
              "is finite, so these jobs can all be early. No such set weighs more than its {}.",
              ends.grid().total(ends.best())),
          .name = [&](int kind) { return job_name(instance, line.open[kind].job); },
          .placement =
              [&line, several](Time, Time end, int kind) {
                return text("from {} to {}{}", end % line.span - line.open[kind].p, end % line.span,
                            several ? text(" on machine {}", end / line.span + 1) : "");
              }};
}

Result subset_dp(const Instance& instance, Context& context) {
  const TimeLine line(instance);
  const auto ends = context.trace().checkpoint(
      [&] { return EarliestEnds(line.sets(), std::make_unique<DueDateRule>(line), context); });
  return conclude(instance, *ends, weight_at_stake(instance) - ends->grid().total(ends->best()),
                  context, [&] { return words(instance, line, *ends); });
}

Cost estimate(const Instance& instance) {
  const TimeLine line(instance);
  // Only hundreds of busy machines with dates near 2^53 overflow a cell.
  return line.overflows() ? Cost{INFINITY, INFINITY} : EarliestEnds::cost(line.sets());
}

Example example() {
  return {"Five jobs with release dates on two machines",
          "Each cell tries every one of its jobs as the last. A value of 10 or more means that the "
          "first machine is full and the job went to the second. Not all five jobs fit.",
          {.machines = 2,
           .jobs = {{3, 4, 4, 0}, {2, 4, 3, 1}, {4, 7, 5, 2}, {3, 7, 2, 3}, {2, 7, 6, 4}},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kSubsetDp{
    .id = "subset-dp",
    .name = "Sets of early jobs",
    .problem = "P|r|ΣwU",
    .summary = "The earliest end of every set of early jobs, for up to about 20 jobs of any kind.",
    .complexity = "O(n·2^n)",
    .needs = kDueDates,
    .pseudocode = kPseudocode,
    .solve = subset_dp,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
