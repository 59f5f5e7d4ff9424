#include "tardy/solvers/grid/ends_narrator.hpp"

#include <optional>

#include "tardy/solvers/table/traceback.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPanel = "table";

enum Line { kSetUpLine, kEmptyLine, kCellLine = 3, kAnswerLine, kTracebackLine };

/// The first kinds pick the row and the rest the column, so that the table is about square.
Index row_length(const Grid& grid) noexcept {
  Index length = grid.size();
  for (int kind = 0; kind < grid.rank(); ++kind) {
    if (grid.stride(kind) >= grid.size() / grid.stride(kind)) length = grid.stride(kind);
  }
  return length;
}

class EndsNarrator {
 public:
  EndsNarrator(const EarliestEnds& ends, EndsText words, Tracer trace)
      : ends_(ends),
        grid_(ends.grid()),
        words_(std::move(words)),
        trace_(trace),
        columns_(row_length(grid_)),
        first_cell_step_(trace.position() + 1) {}

  Panel panel() {
    Panel panel{std::string(kPanel), PanelKind::table, words_.title, grid_.size() / columns_,
                columns_};
    panel.cell = [this](Index row, Index column) {
      const Index cell = row * columns_ + column;
      return cell < written_ ? cell_value(ends_[cell]) : kUnwritten;
    };
    panel.row_label = [this](Index row) { return members(row * columns_); };
    panel.column_label = [this](Index column) { return members(column); };
    panel.origin = [this](Index row, Index column) {
      const Index cell = row * columns_ + column;
      Origin origin{first_cell_step_ + cell};
      if (ends_[cell] < kInfinity) origin.schedule = ends_.rule().schedule(ends_.sequence(cell));
      return origin;
    };
    panel.row_title = "jobs in S";
    panel.column_title = "further jobs in S";
    return panel;
  }

  void narrate_filling() {
    trace_.step([&](Step& step) { step.say(kSetUpLine, "{}", words_.introduction); });
    const Scope stage = trace_.stage("Fill the table");
    for (Index first = 0; first < grid_.size(); first += columns_) {
      const Scope row_stage = trace_.stage("Row {}", members(first));
      trace_.steps(columns_, [&](Index column, Step& step) {
        written_ = first + column + 1;
        describe_cell(first + column, step);
      });
    }
    written_ = grid_.size();
  }

  void narrate_traceback(Index jobs) {
    const Scope stage = trace_.stage("Trace back");
    trace_.step([&](Step& step) {
      step.say(kAnswerLine, "{} = {} {}", name(ends_.best()), ends_[ends_.best()], words_.answer);
      step.marks.push_back({address(ends_.best()), Role::traceback});
    });
    trace_.steps(jobs, [&](Index k, Step& step) {
      Index cell = ends_.best();
      for (Index i = 0; i < k; ++i) {
        if (k - i <= kLongestMarkedPath) step.marks.push_back({address(cell), Role::traceback});
        cell -= grid_.stride(ends_.last_kind(cell));
      }
      const Index from = cell - grid_.stride(ends_.last_kind(cell));
      step.say(kTracebackLine, "{} = {} came from {} = {}, so {}.", name(cell), ends_[cell],
               name(from), ends_[from], last_job(cell));
      step.marks.push_back({address(cell), Role::traceback});
      step.marks.push_back({address(from), Role::winner});
    });
  }

  void mark_path(Step& step) const {
    Index cell = ends_.best();
    step.marks.push_back({address(cell), Role::traceback});
    for (Index k = 0; cell > 0 && k < kLongestMarkedPath; ++k) {
      cell -= grid_.stride(ends_.last_kind(cell));
      step.marks.push_back({address(cell), Role::traceback});
    }
  }

 private:
  CellAddress address(Index cell) const {
    return {std::string(kPanel), cell / columns_, cell % columns_};
  }

  /// "A, 2×B".
  std::string members(Index cell) const {
    std::vector<std::string> parts;
    for (int kind = 0; kind < grid_.rank(); ++kind) {
      const Index count = grid_.coordinate(cell, kind);
      if (count > 0) parts.push_back((count > 1 ? text("{}×", count) : "") + words_.name(kind));
    }
    return parts.empty() ? "∅" : join(parts, parts.size());
  }

  std::string name(Index cell) const { return text("T[{}]", members(cell)); }

  std::string last_job(Index cell) const {
    const int kind = ends_.last_kind(cell);
    return text("{} runs last, {}", words_.name(kind),
                words_.placement(ends_[cell - grid_.stride(kind)], ends_[cell], kind));
  }

  void describe_cell(Index cell, Step& step) const {
    if (cell == 0) {
      step.say(kEmptyLine, "T[∅] = 0: with no job, nothing has to end.");
      step.derive(address(0), {.options = {{Term{}}}}, -1);
      return;
    }
    const int last = ends_[cell] < kInfinity ? ends_.last_kind(cell) : -1;
    Derivation how;
    std::vector<std::string> options;
    int winner = -1;
    for (int kind = 0; kind < grid_.rank(); ++kind) {
      if (grid_.coordinate(cell, kind) == 0) continue;
      const Index from = cell - grid_.stride(kind);
      const Time end = ends_.end_with_last(cell, kind);
      if (kind == last) winner = static_cast<int>(options.size());
      how.options.push_back(
          {{address(from), cell_value(end == kInfinity ? end : end - ends_[from])}});
      options.push_back(text("{} with {} last", end, words_.name(kind)));
    }
    step.derive(address(cell), std::move(how), winner);
    step.say(kCellLine, "{} = {}{}: {}.", name(cell),
             options.size() > 1 ? text("min({}) = ", join(options)) : "", ends_[cell],
             last < 0 ? "these jobs cannot all be early" : last_job(cell));
  }

  const EarliestEnds& ends_;
  const Grid& grid_;
  EndsText words_;
  Tracer trace_;
  Index columns_;
  Index first_cell_step_;
  Index written_ = 0;
};

}  // namespace

Result conclude(const Instance& instance, const EarliestEnds& ends, Weight objective,
                Context& context, const std::function<EndsText()>& words) {
  const Tracer trace = context.trace();
  std::optional<EndsNarrator> narrator;
  const Scope shown = trace.show([&] { return narrator->panel(); });
  if (trace) {
    narrator.emplace(ends, words(), trace);
    narrator->narrate_filling();
  }
  const std::vector<int> kinds = ends.sequence(ends.best());
  if (narrator) narrator->narrate_traceback(static_cast<Index>(kinds.size()));
  return proved_along(instance, context, ends.rule().schedule(kinds), objective,
                      [&](Step& step) { narrator->mark_path(step); });
}

}  // namespace tardy
