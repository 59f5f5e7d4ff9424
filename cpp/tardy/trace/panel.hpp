/// A view of a solver's live data. Every panel is a grid of numbers with labels.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "tardy/model/schedule.hpp"
#include "tardy/util/text.hpp"

namespace tardy {

/// A step, row or column number.
using Index = std::int64_t;

inline constexpr double kUnwritten = std::numeric_limits<double>::quiet_NaN();

/// An integer as a cell value, with kInfinity and beyond as infinite.
double cell_value(std::int64_t value) noexcept;

enum class PanelKind {
  table,   ///< A DP table.
  vector,  ///< A few aligned vectors, one a row.
  set,     ///< The same, with 1 for a member and 0 otherwise.
  list,    ///< Records, one a row, under named columns.
  tree,    ///< One node a row. Column 0 is the parent's row or -1; the rest are named values.
  model,   ///< One formula a row, as its label. Column 0 is its left side's current value.
  gantt,   ///< One run a row: job (or -1), machine, start, count, length of one copy.
};

struct Axis {
  std::string name;
  Index size = 1;
};

/// Where a cell comes from.
struct Origin {
  Index step = 0;                         ///< The step that wrote it.
  std::optional<Schedule> schedule = {};  ///< The early jobs that it stands for.
};

struct Panel {
  std::string id;
  PanelKind kind = PanelKind::table;
  std::string title;
  Index rows = 1;
  Index columns = 1;
  /// Asked row by row, and only for the window in view. kUnwritten until the cell is written.
  std::function<double(Index row, Index column)> cell = {};
  std::function<std::string(Index row)> row_label = {};        ///< By default the number.
  std::function<std::string(Index column)> column_label = {};  ///< By default the number.
  std::function<int(Index row)> row_job = {};                  ///< The row's job, or -1.
  std::function<Origin(Index row, Index column)> origin = {};  ///< Asked for written cells only.
  std::string row_title = {};
  std::string column_title = {};
  std::vector<Axis> axes = {};  ///< Digits of the column index, the last varying fastest.
};

/// Labels from a fixed list, for `row_label` or `column_label`.
std::function<std::string(Index)> labels(std::vector<std::string> names);

/// A Gantt chart of `runs`, with the id "schedule".
Panel gantt_panel(const Instance& instance, Schedule runs, std::string title);

}  // namespace tardy
