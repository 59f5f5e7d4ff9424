#include "tardy/solvers/equal/profile_narrator.hpp"

#include <algorithm>

#include "tardy/trace/bars.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPanel = "table";

enum Line { kSetUpLine, kForeignLine = 3, kLateLine, kEarlyLine = 6, kAnswerLine, kTracebackLine };

/// The panel has no row 0.
CellAddress address(Index row, int gap) { return {std::string(kPanel), row - 1, gap}; }

Term term(Index row, int gap) { return row == 0 ? Term{} : Term{address(row, gap)}; }

std::string profile_name(std::span<const Time> profile) {
  std::string name = join(profile);
  std::erase(name, ' ');
  return profile.size() == 1 ? name : text("({})", name);
}

}  // namespace

ProfileNarrator::ProfileNarrator(const Instance& instance, const ProfileTable& table, Tracer trace)
    : instance_(instance),
      table_(table),
      trace_(trace),
      first_steps_(table.last_row() + 2, trace.position() + 1) {
  for (Index row = 1; row <= table.last_row(); ++row) {
    first_steps_[row + 1] = first_steps_[row] + table.width(row);
  }
}

std::string ProfileNarrator::gap_name(int gap) const {
  return text("{}→{}", profile_name(table_.profiles().left(table_.gap(gap).left)),
              profile_name(table_.profiles().right(table_.gap(gap).right)));
}

std::string ProfileNarrator::cell_name(Index row, int gap) const {
  return text("W[{}][{}]", row, gap_name(gap));
}

std::string ProfileNarrator::job(Index row) const {
  return job_name(instance_, table_.task(row).job);
}

Panel ProfileNarrator::table_panel() const {
  Panel panel{std::string(kPanel), PanelKind::table,
              "W[k][a→b]: most early weight of the first k jobs between two profiles",
              table_.last_row(), table_.last_row() == 0 ? 1 : table_.width(1)};
  panel.cell = [this](Index row, Index column) {
    const bool written =
        column < table_.width(row + 1) && first_steps_[row + 1] + column <= last_written_;
    return written ? cell_value(table_.value(row + 1, static_cast<int>(column))) : kUnwritten;
  };
  panel.row_job = [this](Index row) { return table_.task(row + 1).job; };
  panel.row_label = [this](Index row) { return text("{} {}", row + 1, job(row + 1)); };
  panel.column_label = [this](Index column) { return gap_name(static_cast<int>(column)); };
  panel.origin = [this](Index row, Index column) {
    return Origin{first_steps_[row + 1] + column,
                  table_.schedule(table_.trace_back(row + 1, static_cast<int>(column)))};
  };
  panel.row_title = "first k jobs";
  panel.column_title = "gap from profile a to profile b";
  return panel;
}

Panel ProfileNarrator::profile_panel() const {
  const Profiles& profiles = table_.profiles();
  const int machines = profiles.machines();
  const auto from = profiles.left(table_.gap(current_.gap).left);
  const auto until = profiles.right(table_.gap(current_.gap).right);
  // The margins keep a side in view where it is the beginning or the end of time.
  const Time first = std::max<Time>(0, profiles.left(profiles.size()).front() - 1);
  const Time last = profiles.right(profiles.size()).front() + 1;
  const int x = current_.split.profile;
  std::vector<Bar> bars;
  if (x >= 0) bars.push_back({{table_.task(current_.row).job, 0, profiles.right(x).front()}});
  const auto block = [&](int machine, Time start, Time end, const char* label) {
    bars.push_back({{-1, machine, start}, end - start, label});
  };
  for (int i = 0; i < machines; ++i) {
    block(i, first, from[i], "a");
    if (x >= 0 && i > 0) block(i, profiles.right(x)[i], profiles.right(x)[i], "x");
    // The job makes the first machine the last to be free, so b's entries move down by one.
    block(i, until[x < 0 ? i : (i + machines - 1) % machines], last, "b");
  }
  Panel panel = bars_panel(
      instance_, std::move(bars),
      text("The machines are free from a = {} to b = {}{}", profile_name(from), profile_name(until),
           x < 0 ? "" : text(", split at x = {}", profile_name(profiles.right(x)))));
  panel.id = "profiles";
  return panel;
}

void ProfileNarrator::narrate_filling() {
  trace_.step([&](Step& step) {
    step.say(kSetUpLine,
             "A profile says when each machine is free, and these jobs allow {}. A column "
             "is a gap between two profiles, and only the cells that the answer needs are filled.",
             counted(table_.profiles().size(), "profile"));
  });
  const Scope stage = trace_.stage("Fill the table");
  for (Index row = 1; row <= table_.last_row(); ++row) {
    const Scope row_stage = trace_.stage("Row {}: {}", row, job(row));
    trace_.steps(table_.width(row), [&](Index gap, Step& step) {
      last_written_ = first_steps_[row] + gap;
      current_ = table_.decision(row, static_cast<int>(gap));
      describe_cell(step);
    });
  }
  last_written_ = first_steps_.back();
}

void ProfileNarrator::describe_cell(Step& step) const {
  const auto [row, gap, best] = current_;
  const Task& task = table_.task(row);
  const std::vector<Split> splits = table_.splits(row, gap);
  Derivation how{Operator::max, Operator::sum, {{term(row - 1, gap)}}};
  int winner = 0;
  for (const Split& split : splits) {
    if (split.profile == best.profile) winner = static_cast<int>(how.options.size());
    how.options.push_back({term(row - 1, split.before), term(row - 1, split.after)});
    how.options.back().front().plus = cell_value(task.w);
  }
  step.derive(address(row, gap), std::move(how), winner);

  const std::string equation = text("{} = {}", cell_name(row, gap), table_.value(row, gap));
  if (!table_.belongs(row, gap)) {
    step.say(kForeignLine, "{}, as without job {}: its release at {} puts it in another gap.",
             equation, job(row), task.r);
  } else if (splits.empty()) {
    step.say(kLateLine, "{}, as without job {}: this gap has no room for it between {} and {}.",
             equation, job(row), task.r, task.d);
  } else if (best.profile < 0) {
    step.say(kLateLine, "{}, as without job {}: with {} to try, it adds nothing.", equation,
             job(row), counted(static_cast<Count>(splits.size()), "profile"));
  } else {
    const auto x = table_.profiles().right(best.profile);
    step.say(kEarlyLine,
             "{} = {} before + {} + {} after: job {} starts at {} with x = {}, which beats {} "
             "without it.",
             equation, table_.value(row - 1, best.before), task.w,
             table_.value(row - 1, best.after), job(row), x.front(), profile_name(x),
             table_.value(row - 1, gap));
    step.mark(Role::winner, "profiles", 0);
  }
}

void ProfileNarrator::narrate_traceback(std::span<const Visit> visits) {
  const Scope stage = trace_.stage("Trace back");
  const Index last = table_.last_row();
  trace_.step([&](Step& step) {
    step.say(kAnswerLine, "{} = {} covers every job and all of time: the most early weight.",
             cell_name(last, 0), table_.value(last, 0));
    if (last > 0) step.marks.push_back({address(last, 0), Role::traceback});
  });
  trace_.steps(static_cast<Index>(visits.size()), [&](Index k, Step& step) {
    current_ = visits[k];
    step.marks.push_back({address(current_.row, current_.gap), Role::traceback});
    mark_path(visits.first(k), step);
    describe_visit(step);
  });
}

void ProfileNarrator::mark_path(std::span<const Visit> visits, Step& step) {
  for (const Visit& visit : visits) {
    step.marks.push_back({address(visit.row, visit.gap), Role::traceback});
  }
}

void ProfileNarrator::describe_visit(Step& step) const {
  const auto [row, gap, split] = current_;
  const std::string equation = text("{} = {}", cell_name(row, gap), table_.value(row, gap));
  if (split.profile < 0) {
    step.say(kTracebackLine, "{} holds without job {}, so it is late.", equation, job(row));
    if (row > 1) step.marks.push_back({address(row - 1, gap), Role::winner});
    return;
  }
  step.say(kTracebackLine, "{} starts job {} at {}{}.", equation, job(row),
           table_.profiles().right(split.profile).front(),
           row == 1 ? ""
                    : text(", and leaves the gaps {} and {} to the jobs due sooner",
                           gap_name(split.before), gap_name(split.after)));
  if (row == 1) return;
  step.marks.push_back({address(row - 1, split.before), Role::winner});
  step.marks.push_back({address(row - 1, split.after), Role::winner});
}

}  // namespace tardy
