#include "tardy/trace/bars.hpp"

#include <memory>

namespace tardy {

Panel bars_panel(const Instance& instance, std::vector<Bar> bars, std::string title) {
  constexpr Index kLengthColumn = 4;
  const auto shared = std::make_shared<const std::vector<Bar>>(std::move(bars));
  Schedule runs;
  for (const Bar& bar : *shared) runs.push_back(bar.run);
  Panel panel = gantt_panel(instance, std::move(runs), std::move(title));
  panel.cell = [shared, of_run = panel.cell](Index row, Index column) {
    const Bar& bar = (*shared)[row];
    return bar.run.job < 0 && column == kLengthColumn ? cell_value(bar.length)
                                                      : of_run(row, column);
  };
  panel.row_label = [shared, of_run = panel.row_label](Index row) {
    const Bar& bar = (*shared)[row];
    return bar.run.job < 0 ? bar.label : of_run(row);
  };
  return panel;
}

}  // namespace tardy
