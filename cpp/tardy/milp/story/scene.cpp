#include "tardy/milp/story/scene.hpp"

#include <algorithm>
#include <cmath>

namespace tardy::milp {

const char* letter_of(Field field) noexcept {
  if (field == &Job::p) return "p";
  if (field == &Job::d) return "d";
  return field == &Job::w ? "w" : "r";
}

const char* noun_of(Field field) noexcept {
  if (field == &Job::p) return "length";
  if (field == &Job::d) return "due date";
  return field == &Job::w ? "weight" : "release date";
}

CellAddress Scene::value_cell(int variable) const {
  return {"variables", variable - first_variable, kValueColumn};
}

void Scene::mark_value(Step& step, Role role, int variable) const {
  step.marks.push_back({value_cell(variable), role});
}

void Scene::show_logged_point(int place) {
  values.clear();
  if (place < 0) return;
  const auto first = outcome.log.values.begin() + place;
  values.assign(first, first + model().width());
}

std::string Scene::name(int variable) const { return model().variables()[variable].name.str(); }

std::string Scene::meaning(int variable) const {
  const Variable& about = model().variables()[variable];
  return meaning_text(about, about.job < 0 ? "" : job_name(formulation.instance, about.job));
}

std::string Scene::job_list(std::span<const Task> tasks) const {
  constexpr std::size_t kMostNames = 8;
  std::vector<std::string> names;
  for (const Task& task : tasks.first(std::min(tasks.size(), kMostNames + 1))) {
    const std::string job = job_name(formulation.instance, task.job);
    names.push_back(task.count == 1 ? job : text("{} × {}", task.count, job));
  }
  return join(names, kMostNames);
}

std::string Scene::condition(const LoggedNode& node) const {
  if (node.parent < 0) return "the root";
  const int row = node.split.subject - model().width();
  return text("{} {} {}", row < 0 ? name(node.split.subject) : model().rows()[row].name.str(),
              node.is_up ? "≥" : "≤",
              static_cast<double>(node.split.threshold + (node.is_up ? 1 : 0)));
}

Panel Scene::types_panel() const {
  const JobTypes& types = formulation.types;
  std::vector<std::string> columns;
  for (const Field field : types.fields) columns.emplace_back(letter_of(field));
  columns.emplace_back("jobs");
  if (!early.empty()) columns.emplace_back("early");
  Panel panel{"types", PanelKind::list,
              formulation.is_mirrored ? "Job types, with time mirrored" : "Job types", types.size(),
              static_cast<Index>(columns.size())};
  panel.cell = [this, &types](Index row, Index column) {
    const auto fields = static_cast<Index>(types.fields.size());
    if (row >= (column > fields ? static_cast<Index>(early.size()) : types_shown))
      return kUnwritten;
    if (column > fields) return cell_value(early[row]);
    return cell_value(types.list[row].*(column == fields ? &Job::count : types.fields[column]));
  };
  panel.row_label = [this, &types](Index row) {
    return text("Type {}: {}", row + 1, job_list(types.list[row].members));
  };
  panel.row_job = [&types](Index row) {
    return types.list[row].members.size() == 1 ? types.list[row].members[0].job : -1;
  };
  panel.column_label = labels(std::move(columns));
  return panel;
}

Panel Scene::variables_panel() const {
  Panel panel{"variables", PanelKind::list, "Variables", variables_shown - first_variable, 3};
  panel.cell = [this](Index row, Index column) {
    row += first_variable;
    if (column == kValueColumn) return values.empty() ? kUnwritten : values[row];
    const Variable& variable = model().variables()[row];
    return cell_value(column == 0 ? variable.lower : variable.upper);
  };
  panel.row_label = [this](Index row) {
    const int variable = first_variable + static_cast<int>(row);
    return text("{}: {}", name(variable), meaning(variable));
  };
  panel.row_job = [this](Index row) { return model().variables()[first_variable + row].job; };
  panel.column_label = labels({"from", "to", "value"});
  return panel;
}

Panel Scene::model_panel() const {
  Panel panel{"model", PanelKind::model, "The model", formulas_shown, 1};
  panel.cell = [this](Index row, Index) {
    if (values.empty()) return kUnwritten;
    double sum = 0;
    for (const Entry& entry : row == 0 ? model().objective() : model().rows()[row - 1].entries) {
      sum += values[entry.variable] * static_cast<double>(entry.coefficient);
    }
    // A tight row should read as tight, whatever the last bits say.
    return std::abs(sum - std::round(sum)) < 1e-7 ? std::round(sum) + 0.0 : sum;
  };
  panel.row_label = [this](Index row) {
    return row == 0 ? "minimize: " + sum_text(model(), model().objective())
                    : row_text(model(), model().rows()[row - 1]);
  };
  panel.column_label = labels({"left side"});
  return panel;
}

Panel Scene::tree_panel() const {
  const SearchLog& log = outcome.log;
  const auto end =
      std::partition_point(log.nodes.begin(), log.nodes.end(),
                           [&](const LoggedNode& node) { return node.created <= event; });
  Panel panel{"tree", PanelKind::tree, "The branch-and-bound tree", end - log.nodes.begin(), 3};
  const auto writer = [&log](Index row, Index column) {
    const LoggedNode& node = log.nodes[row];
    return column == 0 ? node.created : (column == kRelaxedColumn ? node.solved : node.improved);
  };
  panel.cell = [this, &log, writer](Index row, Index column) {
    const int index = writer(row, column);
    if (column == 0) return cell_value(log.nodes[row].parent);
    if (index < 0 || index > event) return kUnwritten;
    return column == kRelaxedColumn ? log.events[index].value : cell_value(log.events[index].best);
  };
  panel.origin = [this, &log, writer](Index row, Index column) {
    const int index = writer(row, column);
    Origin origin{step_of_event_0 + index};
    if (column == kFoundColumn && log.events[index].point >= 0) {
      const auto first = log.values.begin() + log.events[index].point;
      origin.schedule = formulation.schedule(Point(first, first + model().width()));
    }
    return origin;
  };
  panel.row_label = [this, &log](Index row) {
    const LoggedNode& node = log.nodes[row];
    const bool is_dropped = node.solved < 0 && node.closed >= 0 && node.closed <= event;
    return text("{}: {}{}", row + 1, condition(node), is_dropped ? ", no gain" : "");
  };
  panel.column_label = labels({"parent", "bound", "found"});
  return panel;
}

}  // namespace tardy::milp
