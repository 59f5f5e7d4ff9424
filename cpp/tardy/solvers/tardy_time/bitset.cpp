#include "tardy/solvers/tardy_time/bitset.hpp"

#include <algorithm>

#include "tardy/solvers/table/traceback.hpp"
#include "tardy/solvers/tardy_time/reachable_totals.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPanel = "table";
constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date",
    "S[0][t] = 1 for t = 0, and 0 elsewhere",
    "for each job j, for 128 totals t at a time:",
    "  if p[j] <= t <= d[j]: S[j][t] = S[j-1][t] or S[j-1][t - p[j]]",
    "  else: S[j][t] = S[j-1][t]",
    "the most early time is the last 1 in the last row",
    "a job is early if its row is the first to reach the total that is left",
};

/// Unfolds the one row of bits into the table of all its states, with one step for each cell.
class Narrator {
 public:
  Narrator(const Instance& instance, const ReachableTotals& totals, Tracer trace)
      : instance_(instance),
        totals_(totals),
        tasks_(totals.layout().tasks),
        trace_(trace),
        unit_(totals.layout().unit),
        rows_(static_cast<Index>(tasks_.size()) + 1),
        columns_(totals.layout().last + 1),
        first_cell_step_(trace.position() + 1) {}

  Panel panel() const {
    Panel panel{std::string(kPanel), PanelKind::table,
                "S[j][t]: 1 if early jobs among the first j can take exactly t", rows_, columns_};
    panel.cell = [this, now = trace_.position()](Index j, Index column) {
      return step_of(j, column) <= now ? static_cast<double>(totals_.reaches(j, column))
                                       : kUnwritten;
    };
    panel.row_job = [this](Index j) { return j == 0 ? -1 : tasks_[j - 1].job; };
    panel.row_label = [this](Index j) { return j == 0 ? "0" : text("{} {}", j, name(j)); };
    panel.column_label = [this](Index column) { return text("{}", column * unit_); };
    panel.origin = [this](Index j, Index column) {
      Origin origin{step_of(j, column)};
      if (totals_.reaches(j, column)) origin.schedule = totals_.schedule(column);
      return origin;
    };
    panel.row_title = "first j jobs";
    panel.column_title = "total t";
    return panel;
  }

  void narrate_filling() const {
    trace_.step([&](Step& step) {
      step.say(0,
               "The more time the early jobs fill, the less is late. The table has a row for each "
               "of {} that can be early, by due date, and a bit for each total up to {}{}.",
               counted(rows_ - 1, "job"), (columns_ - 1) * unit_,
               unit_ > 1 ? text(" that is a multiple of {}, as every length is", unit_) : "");
    });
    const Scope stage = trace_.stage("Fill the table");
    for (Index j = 0; j < rows_; ++j) {
      const Scope row = trace_.stage("Row {}: {}", j, j == 0 ? "no jobs" : name(j));
      trace_.steps(columns_, [&](Index column, Step& step) {
        j == 0 ? describe_first_row(column, step) : describe_cell(j, column, step);
      });
    }
  }

  void narrate_traceback() const {
    const Scope stage = trace_.stage("Trace back");
    trace_.step([&](Step& step) {
      step.say(5, "The last 1 in row {} is at {}, so no schedule has more than {} of early time.",
               rows_ - 1, totals_.best_column() * unit_, totals_.best_column() * unit_);
      step.mark(Role::traceback, kPanel, rows_ - 1, totals_.best_column());
    });
    trace_.steps(rows_ - 1, [&](Index k, Step& step) { describe_decision(rows_ - 1 - k, step); });
  }

  /// Marks the last 1 of the last row, and the cells that lead to it.
  void mark_path(Step& step) const {
    Index column = totals_.best_column();
    for (Index j = rows_ - 1; j >= 0 && rows_ - j <= kLongestMarkedPath; --j) {
      step.mark(Role::traceback, kPanel, j, column);
      if (j > 0 && !totals_.reaches(j - 1, column)) column -= shift(j);
    }
  }

 private:
  Index step_of(Index j, Index column) const { return first_cell_step_ + j * columns_ + column; }
  Index shift(Index j) const { return length_of(tasks_[j - 1]) / unit_; }
  std::string name(Index j) const { return bundle_name(instance_, tasks_[j - 1]); }
  std::string cell(Index j, Index column) const { return text("S[{}][{}]", j, column * unit_); }
  static CellAddress address(Index j, Index column) { return {std::string(kPanel), j, column}; }

  void describe_first_row(Index column, Step& step) const {
    const double bit = column == 0 ? 1 : 0;
    step.derive(address(0, column), {.options = {{{std::nullopt, bit}}}}, -1);
    step.say(1, "{} = {}: without a job, the only total is 0.", cell(0, column), bit);
  }

  void describe_cell(Index j, Index column, Step& step) const {
    const Task& task = tasks_[j - 1];
    const bool before = totals_.reaches(j - 1, column);
    const bool now = totals_.reaches(j, column);
    Derivation how{Operator::max, Operator::sum, {{{address(j - 1, column)}}}};
    if (column < shift(j)) {
      step.say(4, "{} = {} = {}: job {} takes {}, so it is no part of this total.", cell(j, column),
               cell(j - 1, column), now, name(j), length_of(task));
    } else if (column * unit_ > task.d) {
      step.say(4, "{} = {} = {}: job {} is due at {}, so it cannot end here.", cell(j, column),
               cell(j - 1, column), now, name(j), task.d);
    } else {
      const Index from = column - shift(j);
      how.options.push_back({{address(j - 1, from)}});
      const char* verdict = before ? "this total needs no help from job {}"
                            : now  ? "job {} makes this total possible"
                                   : "even job {} does not reach this total";
      step.say(3, "{} = {} or {} = {} or {} = {}: {}.", cell(j, column), cell(j - 1, column),
               cell(j - 1, from), before, totals_.reaches(j - 1, from), now,
               text(verdict, name(j)));
    }
    step.derive(address(j, column), std::move(how), before ? 0 : now ? 1 : -1);
  }

  void describe_decision(Index j, Step& step) const {
    Index column = totals_.best_column();
    Index from = column;
    for (Index row = rows_ - 1; row >= j; --row) {
      column = from;
      if (!totals_.reaches(row - 1, column)) from -= shift(row);
      if (row - j < kLongestMarkedPath) step.mark(Role::traceback, kPanel, row, column);
    }
    step.mark(Role::winner, kPanel, j - 1, from);
    step.say(6,
             from == column ? "{} is already 1, so job {} is late, and {} is still left."
                            : "{} is 0, so job {} is early, and {} is left for the jobs before it.",
             cell(j - 1, column), name(j), from * unit_);
  }

  const Instance& instance_;
  const ReachableTotals& totals_;
  const std::vector<Task>& tasks_;
  Tracer trace_;
  Time unit_;
  Index rows_;
  Index columns_;
  Index first_cell_step_;
};

Result bitset(const Instance& instance, Context& context) {
  const Tracer trace = context.trace();
  const auto totals =
      trace.checkpoint([&] { return ReachableTotals(BitLayout(instance), context); });
  const Narrator narrator(instance, *totals, trace);
  const Scope shown = trace.show([&] { return narrator.panel(); });
  if (trace) {
    narrator.narrate_filling();
    narrator.narrate_traceback();
  }
  const Index best = totals->best_column();
  return proved_along(instance, context, totals->schedule(best),
                      weight_at_stake(instance) - best * totals->layout().unit,
                      [&](Step& step) { narrator.mark_path(step); });
}

/// For a row that never fills up. One that does takes far less.
Cost estimate(const Instance& instance) {
  constexpr double kBitsPerMs = 6e7;
  constexpr double kColumnsPerMs = 3e5;
  const BitLayout layout(instance);
  double bits = 0;
  Time reach = 0;
  for (const Task& task : layout.tasks) {
    reach = std::min(reach + length_of(task), task.d);
    bits += static_cast<double>(reach) / static_cast<double>(layout.unit);
  }
  return {bits / kBitsPerMs + static_cast<double>(layout.last) / kColumnsPerMs +
              static_cast<double>(layout.tasks.size()) * 3e-4,
          layout.bytes()};
}

Example example() {
  return {"Fill the machine before each date",
          "A row marks the totals that early jobs can take. Each job copies the row above, shifted "
          "right by its length and cut at its due date. The processor does 128 of these cells in "
          "one instruction.",
          {.objective = Objective::tardy_time,
           .jobs = {{3, 4}, {4, 6}, {5, 10}, {7, 13}, {6, 16}},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kBitset{
    .id = "bitset",
    .name = "Shift and or",
    .problem = "1‖ΣpU",
    .summary = "One row of bits marks the totals that early jobs can take; each job shifts it.",
    .complexity = "O(nP / 128)",
    .paper = kBringmannEtAl,
    .section = "Theorem 1.1",
    .needs = kPlainSingleMachine | kWeightsEqualLengths,
    .pseudocode = kPseudocode,
    .solve = bitset,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
