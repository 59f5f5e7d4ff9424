#include "tardy/trace/panel.hpp"

#include <memory>

namespace tardy {

double cell_value(std::int64_t value) noexcept {
  constexpr double kEndless = std::numeric_limits<double>::infinity();
  if (value >= kInfinity) return kEndless;
  return value <= -kInfinity ? -kEndless : static_cast<double>(value);
}

std::function<std::string(Index)> labels(std::vector<std::string> names) {
  return [names = std::move(names)](Index index) { return names[index]; };
}

Panel gantt_panel(const Instance& instance, Schedule runs, std::string title) {
  const auto shared = std::make_shared<const Schedule>(std::move(runs));
  Panel panel{"schedule", PanelKind::gantt, std::move(title), static_cast<Index>(shared->size()),
              5};
  panel.cell = [shared, &instance](Index row, Index column) {
    const Run& run = (*shared)[row];
    const std::int64_t fields[] = {run.job, run.machine, run.start, run.count,
                                   run.job < 0 ? 0 : instance.jobs[run.job].p};
    return static_cast<double>(fields[column]);
  };
  panel.row_job = [shared](Index row) { return (*shared)[row].job; };
  panel.row_label = [shared, &instance](Index row) {
    const int job = (*shared)[row].job;
    return job < 0 ? std::string() : job_name(instance, job);
  };
  panel.column_label = labels({"job", "machine", "start", "count", "length"});
  return panel;
}

}  // namespace tardy
