#include "tardy/solvers/weighted/bounded/story.hpp"

#include <algorithm>

namespace tardy::bounded {
namespace {

enum JobColumn { kLength, kWeight, kDue, kEarlyTime, kPrice, kFlipCost, kJobColumns };
enum StateColumn { kRoom, kTakenWeight, kBound };

}  // namespace

std::string Story::name(int task, Count copies) const {
  const std::string job = job_name(instance_, tasks_[task].job);
  return copies == 1 ? job : text("{} × {}", copies, job);
}

Panel Story::jobs_panel() const {
  Panel panel{"jobs", PanelKind::list, "Jobs by due date", std::ssize(tasks_), kJobColumns};
  panel.cell = [this](Index row, Index column) {
    const auto j = static_cast<int>(row);
    const std::int64_t given[] = {tasks_[j].p, tasks_[j].w, tasks_[j].d, relaxation_.early_time[j]};
    if (column < kEarlyTime || (column == kEarlyTime && row < relaxed_))
      return cell_value(given[column]);
    if (column == kEarlyTime || row >= priced_) return kUnwritten;
    return column == kPrice ? finder_->price(j) : finder_->flip_cost(j);
  };
  panel.row_label = [this](Index row) { return name(static_cast<int>(row), tasks_[row].count); };
  panel.row_job = [this](Index row) { return tasks_[row].job; };
  panel.column_label = labels({"p", "w", "d", "early time", "price", "cost to flip"});
  return panel;
}

Panel Story::core_panel(const Core& core) const {
  Panel panel{"core", PanelKind::list, "The core", std::ssize(core.items), 3};
  panel.cell = [&core](Index row, Index column) {
    const Task& item = core.items[row];
    return cell_value(column == kLength ? item.p : column == kWeight ? item.w : item.d);
  };
  panel.row_label = [this, &core](Index row) {
    return name(core.items[row].job, core.items[row].count);
  };
  panel.row_job = [this, &core](Index row) { return tasks_[core.items[row].job].job; };
  panel.column_label = labels({"p", "w", "room"});
  return panel;
}

Panel Story::front_panel(const Front& front) const {
  const std::span<const Front::Entry> list = front.list(front_shown_);
  Panel panel{"front", PanelKind::list, "From the front", std::ssize(list), 2};
  panel.cell = [list](Index row, Index column) {
    return cell_value(column == 0 ? list[row].load : list[row].weight);
  };
  panel.row_label = [](Index row) { return text("{}", row + 1); };
  panel.column_label = labels({"load", "weight"});
  return panel;
}

Panel Story::states_panel(const ParetoPass& pass, bool before) const {
  const std::span<const State> states = before ? pass.previous_states() : pass.states();
  Panel panel{before ? "before" : "states", PanelKind::list,
              before ? "States before this job" : "States", std::ssize(states), before ? 2 : 3};
  panel.cell = [this, &pass, states, before](Index row, Index column) {
    if (!before && row >= states_shown_) return kUnwritten;
    if (column == kBound) return pass.bound_of(states[row]);
    return column == kRoom ? states[row].room : states[row].weight;
  };
  panel.row_label = [](Index row) { return text("{}", row + 1); };
  panel.column_label = labels({"room", "weight", "can reach"});
  if (!before && first_state_step_ > 0 && !pass.previous_states().empty()) {
    panel.origin = [this](Index row, Index) { return Origin{first_state_step_ + row}; };
  }
  return panel;
}

void Story::tell_relaxation(Time unit, Weight first_weight, Weight bound) {
  trace_.step([&](Step& step) {
    step.say(0,
             "{} can be early{}. The aim is the most early weight. First a part of a job may "
             "count, which is easy to solve and gives a bound.",
             counted(total_copies(tasks_), "job"),
             unit > 1 ? text(", and all times are divided by {}", unit) : "");
  });
  const Scope stage = trace_.stage("Relax");
  trace_.steps(std::ssize(tasks_), [&](Index row, Step& step) {
    const auto j = static_cast<int>(row);
    const int shed = relaxation_.last_shed[j];
    relaxed_ = row + 1;
    step.say(1, "{} {}. Once all jobs are added, {} of its {} time units are early.", name(j),
             shed < 0 ? text("fits within its due date {}", tasks_[j].d)
                      : text("passes its due date {}, so time is shed from the lowest w/p up, as "
                             "far as {} ({}/{})",
                             tasks_[j].d, name(shed), tasks_[shed].w, tasks_[shed].p),
             relaxation_.early_time[j], tasks_[j].p * tasks_[j].count);
    step.mark(Role::written, "jobs", row, kEarlyTime);
    step.mark(Role::read, "jobs", row, kDue);
    if (shed >= 0) step.mark(Role::removed, "jobs", shed, kLength);
  });
  relaxed_ = std::ssize(tasks_);
  trace_.step([&](Step& step) {
    step.say(2, "No schedule has more early weight than {}, and rounding to whole jobs gives {}.",
             bound, first_weight);
  });
}

void Story::tell_prices(const CoreFinder& finder) {
  finder_ = &finder;
  const Scope stage = trace_.stage("Price time");
  trace_.steps(std::ssize(tasks_), [&](Index row, Step& step) {
    const auto j = static_cast<int>(row);
    priced_ = row + 1;
    step.say(3,
             "From {} on, the best w/p that was shed is {}, so its time is worth {} against its "
             "weight {}: deciding it the other way costs at least {}.",
             name(j), finder.price(j), finder.price(j) * static_cast<double>(tasks_[j].p),
             tasks_[j].w, finder.flip_cost(j));
    step.mark(Role::written, "jobs", row, kFlipCost);
    step.mark(Role::written, "jobs", row, kPrice);
    step.mark(Role::read, "jobs", row, kLength);
    step.mark(Role::read, "jobs", row, kWeight);
  });
  priced_ = std::ssize(tasks_);
}

void Story::tell_core(const Core& core, Weight best) const {
  trace_.step([&](Step& step) {
    step.say(5,
             "The core has the {} cheapest to flip. The others are fixed and bring {}, so to beat "
             "{} it has to bring {}. A state holds the weight taken so far, and the room: the time "
             "left for jobs due sooner.",
             counted(std::ssize(core.items), "job"), core.fixed_weight, best,
             best + 1 - core.fixed_weight);
    for (std::size_t i = 0; i < std::min<std::size_t>(core.items.size(), 100); ++i) {
      step.mark(Role::read, "jobs", core.items[i].job, kFlipCost);
    }
  });
}

void Story::tell_front(const Core& core, const Front& front) {
  trace_.steps(front.size(), [&](Index index, Step& step) {
    const Task& item = core.items[index];
    front_shown_ = static_cast<int>(index) + 1;
    step.say(6,
             "Leaving out {} or taking it (load + {}, weight + {}) leaves {} that could still win.",
             name(item.job, item.count), item.p, item.w,
             counted(std::ssize(front.list(front_shown_)), "pair"));
    step.mark(Role::read, "core", index, kLength);
  });
  front_shown_ = front.size();
}

void Story::describe_state(const Task& item, const ParetoPass& pass, Index index,
                           Step& step) const {
  const State& state = pass.states()[index];
  const bool taken = (state.taken & 1U) != 0;
  const double gain = taken ? static_cast<double>(item.w) : 0;
  const auto before = pass.previous_states();
  const auto source = std::partition_point(before.begin(), before.end(), [&](const State& earlier) {
    return earlier.weight + gain < state.weight;
  });
  step.say(8,
           "From room {} and weight {}, {} {} gives weight {} and room {}{}. At best, that grows "
           "to a weight of {}.",
           source->room, source->weight, taken ? "taking" : "leaving out",
           name(item.job, item.count), state.weight, state.room,
           state.room < source->room - (taken ? static_cast<double>(item.p) : 0)
               ? ", all that the jobs due sooner can use"
               : "",
           pass.bound_of(state));
  step.derive({"states", index, kTakenWeight},
              {.options = {{{CellAddress{"before", source - before.begin(), kTakenWeight}, gain}}}},
              0);
  step.mark(Role::read, "core", pass.items_left(), kLength);
}

void Story::tell_item(const Core& core, const ParetoPass& pass, Weight best) {
  const Task& item = core.items[pass.items_left()];
  first_state_step_ = trace_.position();
  trace_.steps(std::ssize(pass.states()), [&](Index index, Step& step) {
    states_shown_ = index + 1;
    describe_state(item, pass, index, step);
  });
  trace_.step([&](Step& step) {
    step.say(9,
             "Of the {} ways to decide {}, {} left: the rest do not fit, are dominated, or "
             "cannot reach {}.",
             2 * pass.previous_states().size(), name(item.job, item.count),
             pass.states().size() == 1 ? "1 is" : text("{} are", pass.states().size()),
             best + 1 - core.fixed_weight);
    step.mark(Role::read, "core", pass.items_left(), kLength);
  });
}

void Story::tell_round(bool improved, Weight best, Weight bound) const {
  trace_.step([&](Step& step) {
    step.say(10, "The best early weight {} {}, and {}.", improved ? "rises to" : "stays at", best,
             bound == best ? "nothing that was left out could beat it"
                           : text("what was left out might still reach {}", bound));
  });
}

}  // namespace tardy::bounded
