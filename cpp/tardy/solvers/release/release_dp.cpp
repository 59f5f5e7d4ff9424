#include "tardy/solvers/release/release_dp.hpp"

#include "tardy/model/mirror.hpp"
#include "tardy/solvers/release/segment_recurrence.hpp"
#include "tardy/solvers/table/table_solver.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date, and cut time into segments at the release dates",
    "if it is cheaper, run time backwards, so that due dates cut it instead",
    "for each guess of the start s[l] of each segment, under p_max after its date:",
    "  W[0][0,…,0] = 0, and the rest of row 0 is −∞",
    "  for each job j, for each vector t of segment loads:",
    "    W[j][t] = W[j-1][t], which leaves j late",
    "    for each segment l from r[j] on, with p[j] ≤ t[l] ≤ d[j] - s[l]:",
    "      keep W[j-1][t with p[j] off t[l]] + w[j] if it is greater",
    "take the greatest W[n][t] of any guess",
    "follow the winners back to find the early jobs and their segments",
};

/// The instance's tasks, in the direction of time that costs less.
struct Plan {
  bool mirror = false;
  std::vector<Task> open;
  Segments segments;
  Cost cost;

  Plan(const Instance& instance, bool backwards)
      : mirror(backwards),
        open(backwards ? open_tasks(mirrored(instance)) : open_tasks(instance)),
        segments(open),
        cost(segments.cost()) {}

  Schedule forwards(const Instance& instance, Schedule early) const {
    return mirror ? mirrored_back(instance, early) : std::move(early);
  }
};

Plan cheaper_plan(const Instance& instance, double memory_bytes) {
  Plan forwards(instance, false);
  if (forwards.segments.releases().size() <= 1) return forwards;
  Plan backwards(instance, true);
  const bool both_fit = std::max(forwards.cost.bytes, backwards.cost.bytes) <= memory_bytes;
  const bool mirror =
      both_fit ? backwards.cost.ms < forwards.cost.ms : backwards.cost.bytes < forwards.cost.bytes;
  return mirror ? std::move(backwards) : std::move(forwards);
}

struct Guesses {
  std::vector<Time> best_starts;
  Index best = 0;
  Weight best_weight = -1;
  /// Kept only for a trace: for each guess, its starts and then its early weight.
  std::vector<std::int64_t> log;
};

Guesses try_guesses(const Instance& instance, const Plan& plan, bool traced, Context& context) {
  const std::vector<Task> rows = expanded(plan.open);
  Guesses guesses;
  std::vector<Time> starts = plan.segments.releases();
  Index number = 0;
  do {
    Table table(segment_recurrence(rows, plan.segments.under(starts)), context);
    if (table.best_value() > guesses.best_weight) {
      guesses.best_starts = starts;
      guesses.best = number;
      guesses.best_weight = table.best_value();
      if (!traced) {
        // So that a solve that is cut short keeps its best guess.
        const auto path = table.trace_back(table.last_row(), table.best_column(), &context);
        context.offer(plan.forwards(instance, table.schedule(path)));
      }
    }
    if (traced) {
      context.reserve(3.0 * sizeof(std::int64_t) * static_cast<double>(guesses.log.size()));
      guesses.log.insert(guesses.log.end(), starts.begin(), starts.end());
      guesses.log.push_back(table.best_value());
    }
    ++number;
  } while (plan.segments.next_guess(starts));
  return guesses;
}

void narrate_guesses(const Plan& plan, const Guesses& guesses, Tracer trace) {
  const std::vector<Time>& dates = plan.segments.releases();
  const auto width = static_cast<Index>(dates.size()) + 1;
  const Index count = static_cast<Index>(guesses.log.size()) / width;
  const Index first_step = trace.position() + (plan.mirror ? 2 : 1);
  Index tried = 0;
  const Scope shown = trace.show([&] {
    Panel panel{"guesses", PanelKind::list, "Guesses of when each segment starts", count, width};
    panel.cell = [&](Index row, Index column) {
      return row < tried ? cell_value(guesses.log[row * width + column]) : kUnwritten;
    };
    panel.row_label = [](Index row) { return text("guess {}", row + 1); };
    panel.column_label = [&](Index column) {
      return column + 1 == width ? "early weight" : text("date {}", dates[column]);
    };
    panel.origin = [&](Index row, Index) { return Origin{first_step + row}; };
    return panel;
  });
  if (plan.mirror) {
    trace.step([&](Step& step) {
      step.say(kMirrorLine,
               "The due dates give less work than the release dates, so time runs backwards from "
               "the latest date until the schedule is built: each due date is a release date.");
    });
  }
  trace.step([&](Step& step) {
    step.say(kSegmentsLine,
             "The release dates ({}) cut time into {}. A job may run past a date and delay the "
             "next segment, so each possible delay is tried.",
             dates.empty() ? "none" : join(dates), counted(width - 1, "segment"));
  });
  const Scope stage = trace.stage("Try each guess");
  trace.steps(count, [&](Index k, Step& step) {
    tried = k + 1;
    const auto row = std::span(guesses.log).subspan(k * width, width);
    step.say(kGuessLine, "With segments that start at ({}), the table's best early weight is {}.",
             join(row.first(width - 1)), row.back());
    step.mark(Role::written, "guesses", k, width - 1);
  });
  tried = count;
  trace.step([&](Step& step) {
    step.say(kAnswerLine, "No guess beats guess {}, with early weight {}.", guesses.best + 1,
             guesses.best_weight);
    step.mark(Role::winner, "guesses", guesses.best, width - 1);
  });
}

Result release_dp(const Instance& instance, Context& context) {
  const Tracer trace = context.trace();
  const bool traced = static_cast<bool>(trace);
  const Plan plan = cheaper_plan(instance, context.memory_limit_bytes());
  const auto guesses =
      trace.checkpoint([&] { return try_guesses(instance, plan, traced, context); });
  const Weight optimum = weight_at_stake(instance) - guesses->best_weight;
  if (!traced) {
    context.raise_bound(optimum);
    return context.finish();
  }
  narrate_guesses(plan, *guesses, trace);
  // A trace cannot keep every guess's table, so it fills the best one again to show its cells.
  Result result;
  run_table(
      instance, context,
      [&] {
        return segment_recurrence(expanded(plan.open), plan.segments.under(guesses->best_starts));
      },
      [&](Schedule early, Weight, const MarkPath& path) {
        result = proved_along(instance, context, plan.forwards(instance, std::move(early)), optimum,
                              path);
      });
  return result;
}

Cost estimate(const Instance& instance) {
  return cheaper_plan(instance, memory_limit_bytes(Options{})).cost;
}

Example example() {
  return {
      "A second delivery at time 3",
      "Job B is worth running past the second release date, so the best guess starts the second "
      "segment late. In the table, a job from the first delivery can end either segment.",
      {.jobs = {{2, 3, 3, 0}, {2, 5, 4, 0}, {2, 6, 5, 3}, {1, 7, 1, 0}, {2, 8, 3, 3}},
       .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kReleaseDp{
    .id = "release-dp",
    .name = "Segments between release dates",
    .problem = "1|r|ΣwU",
    .summary = "A table over the work between consecutive release dates, for few such dates.",
    .complexity = "O(p_max^r# · n · (n·p_max)^r# · r#)",
    .paper = kKaulEtAl,
    .section = "Theorem 5",
    .needs = kDueDates | kOneMachine,
    .pseudocode = kPseudocode,
    .solve = release_dp,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
