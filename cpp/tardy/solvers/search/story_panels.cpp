#include "tardy/solvers/search/story.hpp"

namespace tardy::search {

Block Story::block_of(const Copies& copies, int copy) noexcept {
  return *std::partition_point(copies.blocks.begin(), copies.blocks.end(),
                               [copy](const Block& block) { return block.anchor < copy; });
}

std::string Story::copy_name(const Copies& copies, int copy) const {
  const int anchor = block_of(copies, copy).anchor;
  const std::string own = name(copies.list[copy].task);
  return copy == anchor ? own : text("{} before {}", own, name(copies.list[anchor].task));
}

std::string Story::visit_name(Index row) const {
  const Visit& visit = visits_[row];
  if (visit.task < 0) return "all schedules";
  return text("{} {}", name(visit.task), visit.fate == Fate::early ? "early" : "tardy");
}

Panel Story::jobs_panel() const {
  const Problem& problem = state_.problem;
  Panel panel{"jobs", PanelKind::list, "Jobs by due date", problem.size(), 6};
  panel.cell = [this, &problem](Index row, Index column) {
    const Task& task = problem.tasks[row];
    const std::int64_t fields[] = {task.p, task.r, task.d, task.w * problem.weight_unit};
    if (column < 4) return cell_value(fields[column]);
    if (column == 4) {
      if (state_.prices.rate.empty()) return kUnwritten;
      const double price = state_.prices.rate[row] * cell_value(task.p);
      return std::round(price * cell_value(problem.weight_unit) * 100) / 100;
    }
    if (root_.gains.empty() || root_.fates[row] == Fate::tardy) return kUnwritten;
    return in_weight(state_.multipliers.weight(static_cast<int>(row)) - root_.gains[row]);
  };
  panel.row_label = [this](Index row) { return name(static_cast<int>(row)); };
  panel.row_job = [&problem](Index row) { return problem.tasks[row].job; };
  panel.column_label = labels({"p", "r", "d", "w", "price", "u"});
  return panel;
}

Panel Story::bounds_panel() const {
  Panel panel{"bounds", PanelKind::vector, "The early weight, closed in from both sides", 2,
              static_cast<Index>(moments_.size())};
  panel.cell = [this](Index row, Index column) {
    const Moment& moment = moments_[column];
    return cell_value((row == 0 ? moment.bound : moment.best) * state_.problem.weight_unit);
  };
  panel.row_label = labels({"at most", "reached"});
  panel.column_title = "improvement";
  return panel;
}

Panel Story::copies_panel(const Copies& copies, Index rows) const {
  Panel panel{"copies", PanelKind::list, "The blocks: copies, in the order that they may run", rows,
              2};
  panel.cell = [&copies](Index row, Index column) {
    const Copy& copy = copies.list[row];
    if (copy.width() <= 0) return kUnwritten;
    return cell_value(Time{column == 0 ? copy.first : copy.last} << copies.shift);
  };
  panel.row_label = [this, &copies](Index row) { return copy_name(copies, static_cast<int>(row)); };
  panel.row_job = [this, &copies](Index row) {
    return state_.problem.tasks[copies.list[row].task].job;
  };
  panel.column_label = labels({"first start", "last start"});
  return panel;
}

Panel Story::labels_panel(const LabelSearch& search) const {
  const int machines = state_.problem.machines;
  Panel panel{"labels", PanelKind::list, "Labels: partial schedules, the most promising first",
              search.labels().size(), 2 + machines};
  panel.cell = [this, &search](Index row, Index column) {
    const std::int64_t* label = search.labels()[static_cast<int>(row)];
    if (column == 0) return cell_value(label[kWeight] * state_.problem.weight_unit);
    return column == 1 ? in_weight(label[kBound]) : cell_value(label[kFreeAt + column - 2]);
  };
  panel.row_label = [this, &search](Index row) {
    std::string label;
    for (const std::vector<int>& sequence : search.plan(static_cast<int>(row))) {
      std::vector<std::string> all;
      all.reserve(sequence.size());
      for (const int task : sequence) all.push_back(name(task));
      if (!all.empty()) label += (label.empty() ? "" : " | ") + join(all);
    }
    return label.empty() ? "nothing" : label;
  };
  panel.column_label = [](Index column) {
    return std::string(column == 0   ? "weight"
                       : column == 1 ? "could reach"
                       : column == 2 ? "free from"
                                     : "and from");
  };
  return panel;
}

Panel Story::branches_panel() const {
  Panel panel{"branches", PanelKind::tree, "Branches", static_cast<Index>(visits_.size()), 2};
  panel.cell = [this](Index row, Index column) {
    const Visit& visit = visits_[row];
    return cell_value(column == 0 ? visit.parent : visit.bound * state_.problem.weight_unit);
  };
  panel.row_label = [this](Index row) { return visit_name(row); };
  panel.column_label = labels({"parent", "at most"});
  return panel;
}

}  // namespace tardy::search
