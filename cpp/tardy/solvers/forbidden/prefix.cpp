#include "tardy/solvers/forbidden/prefix.hpp"

#include <algorithm>

#include "tardy/solvers/rules/list_schedule.hpp"
#include "tardy/trace/bars.hpp"

namespace tardy {
namespace {

Time total_length(const Instance& instance) noexcept {
  Time total = 0;
  for (const Job& job : instance.jobs) total += job.p * job.count;
  return total;
}

}  // namespace

Prefix::Prefix(const Instance& instance)
    : instance_(instance),
      start_(instance.jobs.empty() ? 0 : first_allowed(instance, 0)),
      now_(start_),
      end_(instance.jobs.empty() ? 0 : first_allowed(instance, start_ + total_length(instance))),
      idle_(end_ - start_ - total_length(instance)),
      groups_(instance, idle_),
      left_(groups_.size()) {
  for (int group = 0; group < groups(); ++group) left_[group] = groups_.count(group);
  const Time* all = instance.forbidden.data();
  const Time* last = std::lower_bound(all, all + instance.forbidden.size(), end_);
  ahead_ = {std::upper_bound(all, last, start_), last};
}

bool Prefix::is_ahead(Time instant) const noexcept {
  return std::binary_search(ahead_.begin(), ahead_.end(), instant);
}

std::string Prefix::name(int group) const {
  return text("{} (length {})", groups_.name(instance_, group), length(group));
}

void Prefix::append(int group, Count copies) {
  runs_.push_back({group, 0, now_, copies});
  now_ += copies * length(group);
  left_[group] -= copies;
  while (!ahead_.empty() && ahead_.front() < now_) set_next_aside();
}

void Prefix::exchange(std::size_t first, std::size_t second) noexcept {
  Time start = runs_[first].start;
  std::swap(runs_[first], runs_[second]);
  for (std::size_t i = first; i <= second; ++i) {
    runs_[i].start = start;
    start += runs_[i].count * length(runs_[i].job);
  }
}

Schedule Prefix::schedule() const {
  Schedule runs = groups_.dealt(runs_);
  std::erase_if(runs, [](const Run& run) { return run.job == kIdleJob; });
  return runs;
}

Panel Prefix::chart() const {
  std::vector<Bar> bars;
  for (const Run& run : groups_.dealt(runs_)) bars.push_back({run, idle_, "idle"});
  return bars_panel(instance_, std::move(bars), text("The prefix, which has to end at {}", end_));
}

Panel Prefix::stock() const {
  Panel panel{"lengths", PanelKind::list, "Jobs still to place", groups(), 3};
  panel.cell = [this](Index row, Index column) {
    const auto group = static_cast<int>(row);
    return cell_value(column == 0 ? length(group) : column == 1 ? left(group) : held(group));
  };
  panel.row_label = [this](Index row) { return groups_.name(instance_, static_cast<int>(row)); };
  panel.row_job = [this](Index row) { return groups_.first_job(static_cast<int>(row)); };
  panel.column_label = labels({"length", "left", "held back"});
  return panel;
}

void Prefix::mark(Step& step, std::size_t first, std::size_t last) const {
  const Schedule bars = groups_.dealt(runs_);
  const Time until = last + 1 < runs_.size() ? runs_[last + 1].start : now_;
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    if (bars[bar].start < runs_[first].start || bars[bar].start >= until) continue;
    step.mark(Role::written, "schedule", static_cast<Index>(bar));
  }
  for (std::size_t i = first; i <= last; ++i) step.mark(Role::read, "lengths", runs_[i].job, 1);
}

}  // namespace tardy
