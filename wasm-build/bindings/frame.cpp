#include "frame.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/model/error.hpp"

namespace tardy::bindings {
namespace {

constexpr double kMostCells = 1 << 20;
constexpr const char* kKinds[] = {"table", "vector", "set", "list", "tree", "model", "gantt"};
constexpr const char* kRoles[] = {"written", "read", "winner", "traceback", "removed"};
constexpr const char* kOperators[] = {"min", "max", "sum", "product"};

val address_of(const CellAddress& cell) {
  val out = val::object();
  out.set("panel", cell.panel);
  out.set("row", number(cell.row));
  out.set("column", number(cell.column));
  return out;
}

val mark_of(const Mark& mark) {
  val out = address_of(mark.cell);
  out.set("role", string(kRoles[static_cast<int>(mark.role)]));
  return out;
}

val term_of(const Term& term) {
  val out = val::object();
  out.set("cell", term.cell ? address_of(*term.cell) : val::null());
  out.set("plus", term.plus);
  return out;
}

val derivation_of(const Derivation& how) {
  val out = val::object();
  out.set("outer", string(kOperators[static_cast<int>(how.outer)]));
  out.set("inner", string(kOperators[static_cast<int>(how.inner)]));
  out.set("options",
          array_of(how.options, [](const auto& terms) { return array_of(terms, term_of); }));
  return out;
}

val axis_of(const Axis& axis) {
  val out = val::object();
  out.set("name", axis.name);
  out.set("size", number(axis.size));
  return out;
}

val panel_of(const Panel& panel) {
  val out = val::object();
  out.set("id", panel.id);
  out.set("kind", string(kKinds[static_cast<int>(panel.kind)]));
  out.set("title", panel.title);
  out.set("rows", number(panel.rows));
  out.set("columns", number(panel.columns));
  out.set("rowTitle", panel.row_title);
  out.set("columnTitle", panel.column_title);
  out.set("axes", array_of(panel.axes, axis_of));
  out.set("explainable", static_cast<bool>(panel.origin));
  return out;
}

/// The part of `[first, first + count * stride)`, in steps of `stride`, that lies below `size`.
struct Range {
  Index first;
  Index stride;
  Index count;

  Range(const val& from, const val& wanted, const val& step, Index size)
      : first(static_cast<Index>(from.as<double>())),
        stride(static_cast<Index>(step.as<double>())),
        count(std::clamp<Index>((size - first + stride - 1) / stride, 0,
                                static_cast<Index>(wanted.as<double>()))) {}

  std::vector<Index> indices() const {
    std::vector<Index> all(count);
    for (Index k = 0; k < count; ++k) all[k] = first + k * stride;
    return all;
  }
};

val labels_of(const std::vector<Index>& indices, const std::function<std::string(Index)>& label) {
  return array_of(indices, [&](Index index) { return label ? label(index) : text("{}", index); });
}

}  // namespace

val step_of(const Frame& frame) {
  const Step& step = frame.step;
  val code = val::object();
  code.set("title", string(step.code->title));
  code.set("lines", array_of(step.code->lines, string));
  val block = val::object();
  block.set("first", number(frame.block_first));
  block.set("last", number(frame.block_last));
  val out = val::object();
  out.set("line", step.line);
  out.set("code", code);
  out.set("caption", step.caption);
  out.set("marks", array_of(step.marks, mark_of));
  out.set("panels", array_of(frame.panels, panel_of));
  out.set("derivation", step.derivation ? derivation_of(*step.derivation) : val::null());
  out.set("block", block);
  return out;
}

val view_of(const Panel& panel, const val& window) {
  const Range down(window["row"], window["rows"], window["rowStride"], panel.rows);
  const Range across(window["column"], window["columns"], window["columnStride"], panel.columns);
  if (std::max<double>(1, down.count) * std::max<double>(1, across.count) > kMostCells) {
    throw Error(ErrorCode::too_large,
                text("A window of {} by {} is over the limit of {} cells. Ask for it in parts.",
                     down.count, across.count, kMostCells));
  }
  const std::vector<Index> rows = down.indices();
  const std::vector<Index> columns = across.indices();
  std::vector<double> cells;
  cells.reserve(rows.size() * columns.size());
  for (const Index row : rows) {
    for (const Index column : columns) cells.push_back(panel.cell(row, column));
  }
  val out = val::object();
  out.set("cells", typed_array(cells));
  out.set("rowLabels", labels_of(rows, panel.row_label));
  out.set("columnLabels", labels_of(columns, panel.column_label));
  out.set("rowJobs",
          array_of(rows, [&](Index row) { return panel.row_job ? panel.row_job(row) : -1; }));
  return out;
}

val origin_of(const Panel& panel, Index row, Index column) {
  const bool inside = row < panel.rows && column < panel.columns;
  if (!inside || !panel.origin || std::isnan(panel.cell(row, column))) return val::null();
  const Origin origin = panel.origin(row, column);
  val out = val::object();
  out.set("step", number(origin.step));
  out.set("schedule", origin.schedule ? packed(*origin.schedule) : val::null());
  return out;
}

}  // namespace tardy::bindings
