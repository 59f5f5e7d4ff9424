#include "tardy/convolution/story/panels.hpp"

#include <algorithm>

namespace tardy {
namespace {

Index step_of(const Strip& strip, Index column) noexcept {
  return strip.cell_steps.empty() ? strip.written_at : strip.cell_steps[column];
}

}  // namespace

Panel strip_panel(std::string_view id, std::string title, std::string_view column_title,
                  std::vector<Strip> strips, Index now) {
  const auto rows = std::make_shared<const std::vector<Strip>>(std::move(strips));
  Panel panel{std::string(id), PanelKind::vector, std::move(title),
              static_cast<Index>(rows->size())};
  bool has_inputs = false;
  for (const Strip& strip : *rows) {
    panel.columns = std::max<Index>(panel.columns, strip.values.size());
    has_inputs |= strip.written_at < 0 && strip.cell_steps.empty();
  }
  panel.cell = [rows, now](Index row, Index column) {
    const Strip& strip = (*rows)[row];
    const bool written =
        column < static_cast<Index>(strip.values.size()) && step_of(strip, column) <= now;
    return written ? cell_value(strip.values[column]) : kUnwritten;
  };
  panel.row_label = [rows](Index row) { return (*rows)[row].label; };
  if (!has_inputs) {
    panel.origin = [rows](Index row, Index column) {
      return Origin{step_of((*rows)[row], column)};
    };
  }
  panel.column_title = column_title;
  return panel;
}

}  // namespace tardy
