#include "tardy/solvers/search/story.hpp"

namespace tardy::search {
namespace {

constexpr int kPriceColumn = 4;
constexpr int kMultiplierColumn = 5;
constexpr int kMostMarks = 200;

}  // namespace

Story::Story(State& state, const Branch& root)
    : state_(state),
      root_(root),
      trace_(state.context.trace()),
      jobs_(trace_.show([this] { return jobs_panel(); })) {
  note_bounds();
}

std::string Story::name(int task) const {
  return job_name(state_.instance, state_.problem.tasks[task].job);
}

std::string Story::names(const Copies& copies, std::span<const int> path) const {
  std::vector<std::string> all;
  all.reserve(path.size());
  for (const int copy : path) all.push_back(name(copies.list[copy].task));
  return all.empty() ? "nothing" : join(all);
}

std::string Story::standing() const {
  const Weight unit = state_.problem.weight_unit;
  if (state_.is_solved()) return text("Bound and schedule meet at {}.", state_.early * unit);
  return text("The most early weight is between {} and {}.", state_.early * unit,
              state_.bound * unit);
}

double Story::in_weight(std::int64_t value) const noexcept {
  return static_cast<double>(value) / state_.multipliers.scale() *
         static_cast<double>(state_.problem.weight_unit);
}

void Story::note_bounds() {
  if (!trace_) return;
  if (moments_.empty() || moments_.back().best != state_.early ||
      moments_.back().bound != state_.bound) {
    moments_.push_back({state_.early, state_.bound});
  }
}

void Story::review(const std::function<void(Step&)>& describe) {
  note_bounds();
  const Scope bounds = trace_.show([this] { return bounds_panel(); });
  const Scope chart = trace_.show([this] {
    return gantt_panel(state_.instance, to_schedule(state_.instance, state_.problem, state_.best),
                       "The best schedule so far");
  });
  trace_.step(describe);
}

void Story::begin() {
  review([&](Step& step) {
    const Problem& problem = state_.problem;
    step.say(0,
             "In play: {} of total weight {}, on {}. The search looks for the most early "
             "weight, which leaves the least tardy weight.",
             counted(problem.size(), "job"), state_.bound * problem.weight_unit,
             counted(problem.machines, "machine"));
    if (problem.mirrored) step.caption += " The search runs time backwards, which is cheaper here.";
    if (problem.time_unit > 1) step.caption += text(" Time is in units of {}.", problem.time_unit);
  });
}

void Story::priced() {
  review([&](Step& step) {
    step.say(0,
             "If jobs could be split, the early weight would be at most {}. Crowded time gets a "
             "price: the weight per unit of the best work that it turns away. The price column is "
             "the cost of each job's cheapest time.",
             state_.bound * state_.problem.weight_unit);
    for (int j = 0; j < std::min(state_.problem.size(), kMostMarks); ++j) {
      step.mark(Role::written, "jobs", j, kPriceColumn);
    }
  });
}

void Story::dispatched() {
  review([&](Step& step) {
    step.say(0,
             "For a first schedule, take the jobs that splitting kept at least half of, run the "
             "most urgent first, and skip any that "
             "would end late. {}",
             standing());
  });
}

void Story::annealed(Weight before) {
  review([&](Step& step) {
    const Weight gain = (state_.early - before) * state_.problem.weight_unit;
    step.say(2, "Annealing inserts, drops and moves jobs at random, and {}. {}",
             gain > 0 ? text("gains {}", gain) : "finds nothing better", standing());
  });
}

void Story::tell_settled() const {
  const auto is_open = [](Fate fate) { return fate == Fate::open; };
  if (std::all_of(root_.fates.begin(), root_.fates.end(), is_open)) return;
  trace_.step([&](Step& step) {
    std::vector<std::string> early;
    std::vector<std::string> tardy;
    for (int j = 0; j < state_.problem.size(); ++j) {
      if (is_open(root_.fates[j])) continue;
      (root_.fates[j] == Fate::early ? early : tardy).push_back(name(j));
      if (step.marks.size() < kMostMarks) step.mark(Role::read, "jobs", j, kPriceColumn);
    }
    step.say(3, "Where weight and price differ by more than the gap allows, a job is settled.");
    if (!early.empty()) step.caption += text(" A better schedule must run {}.", join(early));
    if (!tardy.empty()) step.caption += text(" No better schedule runs {}.", join(tardy));
  });
}

void Story::copied(const Copies& copies) const {
  tell_settled();
  const Scope stage = trace_.stage("Copy the jobs");
  Index shown = 0;
  Index told = 0;
  const Scope panel = trace_.show([&] {
    Panel list = copies_panel(copies, shown);
    list.cell = [&, cell = list.cell](Index row, Index column) {
      return row < told || row == shown - 1 ? cell(row, column) : kUnwritten;
    };
    return list;
  });
  trace_.step([&](Step& step) {
    step.say(3,
             "Some best schedule runs each machine as blocks in due-date order. A job's block ends "
             "with that job, and before it come only jobs that are due later but start before its "
             "release. Each such job gets a copy in the block.");
  });
  trace_.steps(static_cast<Index>(copies.list.size()), [&](Index k, Step& step) {
    // Each block is told from its anchor.
    const Block block = block_of(copies, static_cast<int>(k));
    const int index = k == block.begin ? block.anchor : static_cast<int>(k) - 1;
    const Copy& copy = copies.list[index];
    const int anchor = copies.list[block.anchor].task;
    const Time first = Time{copy.first} << copies.shift;
    const Time last = Time{copy.last} << copies.shift;
    shown = block.anchor + 1;
    told = k;
    if (index == block.anchor) {
      step.say(3, "{} ends a block of its own, and can start from {} to {}.", name(anchor), first,
               last);
    } else {
      step.say(3,
               "{} is due after {}, but can start before {} is released at {} and leave it time. "
               "So it gets a copy in that block, to start from {} to {}.",
               name(copy.task), name(anchor), name(anchor), state_.problem.tasks[anchor].r, first,
               last);
      step.mark(Role::read, "jobs", anchor, 1);
    }
    step.mark(Role::read, "jobs", copy.task, 1);
    step.mark(Role::written, "copies", index, 0);
    step.mark(Role::written, "copies", index, 1);
  });
}

void Story::passed(const Copies& copies, std::int64_t bound) {
  if (!trace_ || root_.gains == told_gains_) return;
  tell_multipliers();
  const Index first_step = told_gains_.empty() ? trace_.position() : -1;
  Index written = kInfinity;
  const Scope table = trace_.show([&] { return table_panel(copies, first_step, written); });
  if (told_gains_.empty()) tell_table(copies, written);
  told_gains_ = root_.gains;
  note_bounds();
  trace_.step([&](Step& step) {
    const std::vector<int>& path = state_.pass.best_path();
    step.say(
        6,
        "The best pass runs {}, so a better schedule weighs at most Σu + m × B[0][0] = {} + {} × "
        "{} = {}. {}",
        names(copies, path), in_weight(state_.multipliers.total(root_)), state_.problem.machines,
        in_weight(state_.pass.best()), in_weight(bound), standing());
    step.mark(Role::winner, "table", 0, 0);
    for (const int copy : path)
      step.mark(Role::read, "jobs", copies.list[copy].task, kMultiplierColumn);
  });
}

void Story::tell_multipliers() const {
  trace_.step([&](Step& step) {
    std::vector<std::string> raised;
    std::vector<std::string> lowered;
    for (int j = 0; j < state_.problem.size(); ++j) {
      if (root_.fates[j] == Fate::tardy) continue;
      if (!told_gains_.empty()) {
        if (root_.gains[j] == told_gains_[j]) continue;
        (root_.gains[j] < told_gains_[j] ? raised : lowered).push_back(name(j));
      }
      if (step.marks.size() < kMostMarks) step.mark(Role::written, "jobs", j, kMultiplierColumn);
    }
    if (told_gains_.empty()) {
      step.say(4,
               "A pass may run a job more than once, so each job is paid a multiplier u in advance "
               "and gains only w - u a run. At first u is its weight less the price of its time.");
      return;
    }
    step.caption = "The multipliers follow the recent passes.";
    step.line = 7;
    if (!raised.empty())
      step.caption += text(" They rise for {}, to make a run gain less.", join(raised));
    if (!lowered.empty())
      step.caption += text(" They fall for {}, to make a run gain more.", join(lowered));
    for (int j = 0; j < state_.problem.size(); ++j) {
      if (root_.fates[j] != Fate::early || root_.gains[j] <= state_.multipliers.weight(j)) continue;
      step.caption += text(" Since {} must be early, its u may be negative.", name(j));
      break;
    }
  });
}

void Story::narrowed(const Copies& copies) const {
  const auto size = static_cast<Index>(copies.list.size());
  const Scope panel = trace_.show([&] { return copies_panel(copies, size); });
  trace_.step([&](Step& step) {
    std::vector<std::string> gone;
    for (int c = 0; c < size; ++c) {
      if (copies.list[c].width() > 0) continue;
      gone.push_back(copy_name(copies, c));
      if (gone.size() < kMostMarks) step.mark(Role::removed, "copies", c, 0);
    }
    step.say(8,
             "A start is of no use if the best pass through it cannot beat {}. That leaves {} of "
             "the {} copies with no start{}{}.",
             state_.early * state_.problem.weight_unit, gone.size(), size, gone.empty() ? "" : ": ",
             join(gone, 6));
  });
}

void Story::labelling(const LabelSearch& search, int width) const {
  const Scope panel = trace_.show([&] { return labels_panel(search); });
  trace_.step([&](Step& step) {
    step.say(9,
             "Now no job may run twice. A label is a partial schedule that remembers its jobs, and "
             "the table B says what it could still reach. Start from the empty one, and keep at "
             "most {} after each block.",
             width);
  });
}

void Story::extended(const Copies& copies, const LabelSearch& search, int block) const {
  const Scope panel = trace_.show([&] { return labels_panel(search); });
  trace_.step([&](Step& step) {
    const LabelSet& labels = search.labels();
    const Weight unit = state_.problem.weight_unit;
    step.say(9, "Each label skips the block of {} or runs it. That leaves {} that might beat {}",
             name(copies.list[copies.blocks[block].anchor].task), counted(labels.size(), "label"),
             state_.early * unit);
    if (labels.size() > 0) {
      step.caption += text("; the most promising weighs {} and could reach {}",
                           labels[0][kWeight] * unit, in_weight(labels[0][kBound]));
      step.mark(Role::winner, "labels", 0, 1);
    }
    step.caption += ".";
  });
}

void Story::labelled(const LabelSearch& search, Weight before) {
  review([&](Step& step) {
    step.say(9, "The labels find {} better schedule, and {}. {}",
             state_.early > before ? "a" : "no",
             search.complete() ? "none was cut for lack of room, so nothing was missed"
                               : "some were cut for lack of room, so that proves nothing",
             standing());
  });
}

void Story::branched(const Branch& branch, int split) {
  if (!trace_) return;
  note_bounds();
  const Fate fate = branch.is_root() ? Fate::open : branch.fates[branch.task];
  visits_.push_back({branch.parent, branch.task, fate, std::max(branch.bound, state_.early)});
  const Scope panel = trace_.show([&] { return branches_panel(); });
  trace_.step([&](Step& step) {
    const auto row = static_cast<Index>(visits_.size()) - 1;
    const bool closed = branch.bound <= state_.early;
    step.say(10, "In the branch \"{}\" the early weight is at most {}, so {}.", visit_name(row),
             visits_.back().bound * state_.problem.weight_unit,
             closed      ? "it holds nothing better"
             : split < 0 ? "with every job settled it waits for more labels"
                         : text("it is split on {}", name(split)));
    step.mark(closed ? Role::removed : Role::written, "branches", row, 1);
  });
}

void Story::end() {
  review([&](Step& step) {
    step.say(11, "{} {}", standing(),
             state_.is_solved() ? "The best schedule is optimal."
                                : "A step-through stops at this effort, and a solve goes on.");
  });
}

}  // namespace tardy::search
