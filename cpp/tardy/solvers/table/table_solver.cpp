#include "tardy/solvers/table/table_solver.hpp"

#include <algorithm>

namespace tardy {
namespace {

constexpr std::string_view kPanel = "table";

struct SolvedTable {
  Table table;
  std::vector<Decision> path;
};

/// Tells a solved table's story. `written_` is the cursor: the cells before it are on show.
class TableNarrator {
 public:
  TableNarrator(const Instance& instance, SolvedTable& solved, Tracer trace)
      : instance_(instance),
        table_(solved.table),
        path_(solved.path),
        recurrence_(table_.recurrence()),
        words_(recurrence_.words()),
        trace_(trace),
        columns_(recurrence_.columns()),
        first_cell_step_(trace.position() + 1) {}

  Panel panel() {
    Panel panel{std::string(kPanel), PanelKind::table, words_.title, table_.last_row() + 1,
                columns_};
    panel.cell = [this](Index row, Index column) {
      return row * columns_ + column < written_ ? cell_value(table_.value(row, column))
                                                : kUnwritten;
    };
    panel.row_job = [this](Index row) { return row == 0 ? -1 : task(row).job; };
    panel.row_label = [this](Index row) { return row == 0 ? "0" : text("{} {}", row, name(row)); };
    panel.column_label = [this](Index column) { return recurrence_.column_label(column); };
    panel.origin = [this](Index row, Index column) {
      Origin origin{first_cell_step_ + row * columns_ + column};
      if (std::abs(table_.value(row, column)) < kInfinity) {
        origin.schedule = table_.schedule(table_.trace_back(row, column));
      }
      return origin;
    };
    panel.row_title = "first j jobs";
    panel.column_title = words_.column_title;
    panel.axes = words_.axes;
    return panel;
  }

  void narrate_filling() {
    trace_.step([&](Step& step) { step.caption = words_.introduction; });
    const Scope stage = trace_.stage("Fill the table");
    for (Index row = 0; row <= table_.last_row(); ++row) {
      const Scope row_stage = trace_.stage("Row {}: {}", row, row == 0 ? "no jobs" : name(row));
      trace_.steps(columns_, [&](Index column, Step& step) {
        written_ = row * columns_ + column + 1;
        row == 0 ? describe_first_row(column, step) : describe_cell(row, column, step);
      });
    }
    written_ = (table_.last_row() + 1) * columns_;
  }

  void narrate_traceback() {
    const Scope stage = trace_.stage("Trace back");
    trace_.step([&](Step& step) {
      step.line = words_.answer_line;
      step.caption = recurrence_.describe_answer(table_.best_column(), table_.best_value());
      step.mark(Role::traceback, kPanel, table_.last_row(), table_.best_column());
    });
    trace_.steps(static_cast<Index>(path_.size()),
                 [&](Index k, Step& step) { describe_decision(k, step); });
  }

  void mark_path(Step& step) const {
    step.mark(Role::traceback, kPanel, table_.last_row(), table_.best_column());
    for (Index k = 0; k < std::min(static_cast<Index>(path_.size()), kLongestMarkedPath); ++k) {
      step.mark(Role::traceback, kPanel, path_[k].row - 1, path_[k].choice.from);
    }
  }

 private:
  const Task& task(Index row) const { return recurrence_.tasks()[row - 1]; }
  std::string name(Index row) const { return job_name(instance_, task(row).job); }
  CellAddress address(Index row, Index column) const { return {std::string(kPanel), row, column}; }

  std::string equation(Index row, Index column) {
    return text("{}[{}][{}] = {}", words_.symbol, row, recurrence_.column_label(column),
                table_.value(row, column));
  }

  void describe_first_row(Index column, Step& step) {
    const std::int64_t value = table_.value(0, column);
    step.say(words_.first_row_line, "{}: {}.", equation(0, column),
             std::abs(value) < kInfinity ? "no job is decided yet"
                                         : "this cannot be reached without a job");
    step.derive(address(0, column), {.options = {{{std::nullopt, cell_value(value)}}}}, -1);
  }

  void describe_cell(Index row, Index column, Step& step) {
    const CellStory cell = table_.story(row, column);
    Derivation how{recurrence_.minimises() ? Operator::min : Operator::max};
    for (const Choice& choice : cell.choices) {
      how.options.push_back({{address(row - 1, choice.from), cell_value(choice.plus)}});
    }
    step.derive(address(row, column), std::move(how), cell.winner);
    recurrence_.describe(cell, name(row), step);
  }

  void describe_decision(Index k, Step& step) {
    const Decision& decision = path_[k];
    step.say(words_.traceback_line, "{} came from {}, so job {} is {}.",
             equation(decision.row, decision.column),
             equation(decision.row - 1, decision.choice.from), name(decision.row),
             decision.choice.early ? "early" : "late");
    step.mark(Role::winner, kPanel, decision.row - 1, decision.choice.from);
    for (Index i = k; i >= std::max<Index>(0, k - kLongestMarkedPath); --i) {
      step.mark(Role::traceback, kPanel, path_[i].row, path_[i].column);
    }
  }

  const Instance& instance_;
  Table& table_;
  const std::vector<Decision>& path_;
  const Recurrence& recurrence_;
  TableText words_;
  Tracer trace_;
  Index columns_;
  Index first_cell_step_;
  Index written_ = 0;
};

}  // namespace

void run_table(const Instance& instance, Monitor& monitor, const MakeRecurrence& make,
               const TableAnswer& answer) {
  const Tracer trace = monitor.trace();
  const auto solved = trace.checkpoint([&] {
    Table table(make(), monitor);
    std::vector<Decision> path = table.trace_back(table.last_row(), table.best_column(), &monitor);
    return SolvedTable{std::move(table), std::move(path)};
  });
  std::optional<TableNarrator> narrator;
  const Scope shown = trace.show([&] { return narrator->panel(); });
  if (trace) {
    narrator.emplace(instance, *solved, trace);
    narrator->narrate_filling();
    narrator->narrate_traceback();
  }
  const Table& table = solved->table;
  answer(table.schedule(solved->path),
         table.recurrence().early_weight(table.best_column(), table.best_value()),
         [&](Step& step) { narrator->mark_path(step); });
}

Result solve_by_table(const Instance& instance, Context& context, const MakeRecurrence& make) {
  Result result;
  run_table(instance, context, make,
            [&](Schedule early, Weight early_weight, const MarkPath& path) {
              result = proved_along(instance, context, std::move(early),
                                    weight_at_stake(instance) - early_weight, path);
            });
  return result;
}

}  // namespace tardy
