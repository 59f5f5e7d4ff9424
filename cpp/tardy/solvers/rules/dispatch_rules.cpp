#include "tardy/solvers/rules/dispatch_rules.hpp"

#include <cmath>
#include <cstring>

#include "tardy/solvers/rules/list_schedule.hpp"
#include "tardy/solvers/rules/quick_answer.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by the rule's key",
    "for each job in that order:",
    "  start it as soon as it can, on the machine that is free first",
    "compare the cost with a lower bound",
};

struct Rule {
  const char* key_name;
  const char* order;
  double (*key)(const Job&);  ///< Never negative.
  bool falling = false;
};

double due_date(const Job& job) { return static_cast<double>(job.d); }
double length(const Job& job) { return static_cast<double>(job.p); }
double length_per_weight(const Job& job) {
  if (job.p == 0) return 0;
  return job.w == 0 ? INFINITY : length(job) / static_cast<double>(job.w);
}

constexpr Rule kEddRule{"due date", "earliest due date first", due_date};
constexpr Rule kSptRule{"length", "shortest first", length};
constexpr Rule kLptRule{"length", "longest first", length, true};
constexpr Rule kWsptRule{"length ÷ weight", "least length per weight first", length_per_weight};

std::vector<int> rule_order(const Instance& instance, const Rule& rule) {
  return order_by(instance.jobs, [&](const Job& job) {
    // Doubles that are not negative sort as their bits do.
    const double key = rule.key(job);
    std::int64_t bits = 0;
    std::memcpy(&bits, &key, sizeof bits);
    return rule.falling ? -bits : bits;
  });
}

/// What a trace shows: the jobs in input order or sorted, and the runs placed so far.
class RuleNarrator {
 public:
  RuleNarrator(const Instance& instance, const Rule& rule, const std::vector<int>& order,
               const Schedule& runs)
      : instance_(instance), rule_(rule), order_(order), runs_(runs) {}

  Panel list() const {
    Panel panel{"order", PanelKind::list, sorted_ ? text("The jobs, {}", rule_.order) : "The jobs",
                static_cast<Index>(order_.size()), 1};
    panel.cell = [this](Index row, Index) { return rule_.key(instance_.jobs[job_at(row)]); };
    panel.row_job = [this](Index row) { return job_at(row); };
    panel.row_label = [this](Index row) { return job_name(instance_, job_at(row)); };
    panel.column_label = labels({rule_.key_name});
    return panel;
  }

  Panel chart() const {
    return gantt_panel(instance_, Schedule(runs_.begin(), runs_.begin() + placed_),
                       "The list schedule");
  }

  void narrate(Tracer trace, Weight objective, Weight bound) {
    trace.step([&](Step& step) {
      step.say(0, "The rule looks at one number for each job, its {}.", rule_.key_name);
    });
    sorted_ = true;
    trace.step([&](Step& step) {
      step.say(0, "The jobs are sorted, {}, with ties in input order.", rule_.order);
    });
    const Scope stage = trace.stage("Follow the list");
    trace.steps(static_cast<Index>(runs_.size()), [&](Index k, Step& step) {
      placed_ = k + 1;
      describe_run(k, step);
    });
    placed_ = static_cast<Index>(runs_.size());
    trace.step([&](Step& step) {
      step.say(3, "This order gives {}, and a quick lower bound is {}, {}.", objective, bound,
               objective == bound ? "which proves it optimal" : "so there may be a better one");
    });
  }

 private:
  int job_at(Index row) const { return sorted_ ? order_[row] : static_cast<int>(row); }

  std::string why_then(Index k) const {
    const Run& run = runs_[k];
    if (instance_.jobs[run.job].p == 0) return "as it needs no machine time";
    Time free_at = 0;
    for (const Run& earlier : std::span(runs_).first(k)) {
      const Time p = instance_.jobs[earlier.job].p;
      if (earlier.machine == run.machine && p > 0) free_at = earlier.start + p * earlier.count;
    }
    if (run.start == free_at) return "as soon as the machine is free";
    return text("since {}, though the machine is free at {}",
                instance_.forbidden.empty() ? "that is its release date"
                                            : "a sooner start or end is forbidden",
                free_at);
  }

  void describe_run(Index k, Step& step) const {
    const Run& run = runs_[k];
    const std::string name = job_name(instance_, run.job);
    step.say(2, "Next is {}, which starts at {}{}, {}.",
             run.count == 1 ? name : text("{} × {}", run.count, name), run.start,
             instance_.machines > 1 ? text(" on machine {}", run.machine + 1) : "", why_then(k));
    Index row = 0;
    while (order_[row] != run.job) ++row;
    step.mark(Role::read, "order", row);
    step.mark(Role::written, "schedule", k);
  }

  const Instance& instance_;
  const Rule& rule_;
  const std::vector<int>& order_;
  const Schedule& runs_;
  bool sorted_ = false;
  Index placed_ = 0;
};

Result follow(const Rule& rule, const Instance& instance, Context& context) {
  const std::vector<int> order = rule_order(instance, rule);
  const Schedule runs = list_schedule(instance, order);
  const Weight objective = context.offer(runs);
  const Weight bound = quick_bound(instance);
  context.raise_bound(bound);
  // Only counts the work: stopping now would swap the rule's schedule for a better one.
  context.out_of_time(static_cast<std::int64_t>(runs.size()));

  const Tracer trace = context.trace();
  RuleNarrator narrator(instance, rule, order, runs);
  const Scope chart = trace.show([&] { return narrator.chart(); });
  const Scope list = trace.show([&] { return narrator.list(); });
  narrator.narrate(trace, objective, bound);
  return context.finish();
}

template <const Rule& Chosen>
Result solve_by(const Instance& instance, Context& context) {
  return follow(Chosen, instance, context);
}

Cost estimate(const Instance& instance) {
  const auto size = static_cast<double>(instance.jobs.size() + instance.forbidden.size());
  return {size * 1e-3, size * 200};
}

Example orders_example() {
  return {"Five orders by a rule of thumb",
          "The rule never gives a job up, so one late job can make the next ones late too. The "
          "optimum is 3, with only A late.",
          {.jobs = {{5, 5, 3}, {2, 6, 2}, {3, 7, 5}, {1, 10, 1}, {4, 10, 7}},
           .names = {"A", "B", "C", "D", "E"}}};
}

Example forbidden_example() {
  return {"The example of Gabay, Rapine and Brauner",
          "No job may start or end at 3, 4, 6 or 9, so the machine has to wait. Longest first ends "
          "at 12 and shortest first at 14, but the order A, C, B, A, B ends at 10.",
          {.objective = Objective::makespan,
           .jobs = {{.p = 1, .count = 2}, {.p = 2, .count = 2}, {.p = 4}},
           .forbidden = {3, 4, 6, 9},
           .names = {"A", "B", "C"}}};
}

/// Adds what the four rules have in common.
constexpr Algorithm rule_of_thumb(Algorithm entry) {
  entry.problem = entry.needs == kDueDates ? "P|r|ΣwU" : "any";
  entry.complexity = "O(n log n)";
  entry.pseudocode = kPseudocode;
  entry.estimate = estimate;
  entry.exact = false;
  return entry;
}

}  // namespace

const Algorithm kEdd = rule_of_thumb({
    .id = "edd",
    .name = "Earliest due date first",
    .summary = "A rule of thumb: run the jobs in due-date order.",
    .needs = kDueDates,
    .solve = solve_by<kEddRule>,
    .example = orders_example,
});

const Algorithm kSpt = rule_of_thumb({
    .id = "spt",
    .name = "Shortest first",
    .summary = "A rule of thumb: run the shortest jobs first.",
    .solve = solve_by<kSptRule>,
    .example = forbidden_example,
});

const Algorithm kLpt = rule_of_thumb({
    .id = "lpt",
    .name = "Longest first",
    .summary = "A rule of thumb: run the longest jobs first.",
    .solve = solve_by<kLptRule>,
    .example = forbidden_example,
});

const Algorithm kWspt = rule_of_thumb({
    .id = "wspt",
    .name = "Weighted shortest first",
    .summary = "A rule of thumb: run the jobs with the least length per weight first.",
    .needs = kDueDates,
    .solve = solve_by<kWsptRule>,
    .example = orders_example,
});

}  // namespace tardy
