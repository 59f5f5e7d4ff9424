#include "tardy/milp/formulation.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "tardy/model/mirror.hpp"

namespace tardy::milp {
namespace {

Variable settled_weight(const Instance& instance) {
  return {.name = {"settled"},
          .cost = weight_at_stake(instance) - total_weight(open_tasks(instance)),
          .meaning = {"the jobs that cannot be early, as one lump"}};
}

}  // namespace

Formulation::Formulation(const Instance& given, const Script& words, Model start)
    : instance(given), script(words), model(std::move(start)) {}

Formulation::Formulation(const Instance& given, const Script& words, Monitor* monitor, bool mirror)
    : Formulation(given, words, Model(settled_weight(given), monitor)) {
  is_mirrored = mirror;
  tasks_ = mirror ? open_tasks(mirrored(given)) : open_tasks(given);
}

Formulation::~Formulation() = default;

Schedule Formulation::schedule(const Point& point) const {
  return is_mirrored ? mirrored_back(instance, runs(point)) : runs(point);
}

int Formulation::add_variable(const Phrase& name, Kind kind, std::int64_t lower, std::int64_t upper,
                              const Phrase& meaning) {
  return model.add_variable({name, kind, lower, upper, 0, meaning});
}

void Formulation::add_defining_row(Row row) {
  const int index = model.height();
  model.add_row(std::move(row));
  if (model.height() > index) defining_rows_.push_back(index);
}

bool Formulation::settle(Point& point) const noexcept {
  for (const int index : defining_rows_) {
    const int variable = model.rows()[index].entries[0].variable;
    point[variable] = model.variables()[variable].lower;
  }
  for (const int index : defining_rows_) {
    const Row& row = model.rows()[index];
    const auto [variable, coefficient] = row.entries[0];
    const Wide shortfall = (row.limit - activity(row.entries, point)) * (coefficient > 0 ? 1 : -1);
    if (shortfall <= 0) continue;
    const Wide value = point[variable] + (shortfall - 1) / std::abs(coefficient) + 1;
    if (value > model.variables()[variable].upper) return false;
    point[variable] = static_cast<std::int64_t>(value);
  }
  return true;
}

int Formulation::add_tardy_count(int type, Kind kind) {
  return model.add_variable({{"y_{}", {type + 1}},
                             kind,
                             0,
                             types[type].count,
                             types[type].w,
                             {"the tardy jobs of type {}", {type + 1}}});
}

int Formulation::add_tardy_members(int type, int early, int line) {
  const int first = model.width();
  Entries entries{{early}};
  for (const Task& member : types[type].members) {
    entries.push_back({model.add_variable({{"u_{}", {member.job + 1}},
                                           Kind::continuous,
                                           0,
                                           member.count,
                                           member.w,
                                           {"the tardy copies of "},
                                           member.job})});
  }
  model.add_row(type_row(type, std::move(entries), line));
  return first;
}

int Formulation::add_early_total(int type, Kind kind, Entries placed, int line) {
  const int early = add_variable({"z_{}", {type + 1}}, kind, 0, types[type].count,
                                 {"the early jobs of type {}", {type + 1}});
  placed[0] = {early};
  add_defining_row(
      {{"early_{}", {type + 1}},
       std::move(placed),
       Sense::equal,
       0,
       line,
       {"z_{} adds up the early jobs of type {}, wherever they run.", {type + 1, type + 1}}});
  add_tardy_members(type, early, line);
  return early;
}

void Formulation::set_tardy_members(int type, Count early, int first, Point& point) const noexcept {
  for (const Task& member : types[type].members) {
    const Count taken = std::min(early, member.count);
    point[first++] = member.count - taken;
    early -= taken;
  }
}

Row Formulation::type_row(int type, Entries entries, int line) const {
  const Count count = types[type].count;
  return {{"type_{}", {type + 1}},
          std::move(entries),
          Sense::equal,
          count,
          line,
          {"The early and the tardy jobs of type {} add up to {}.", {type + 1, count}}};
}

void Formulation::add_due_row(Time due, const Entries& work, int line) {
  model.add_row({{"due_{}", {due}},
                 work,
                 Sense::at_most,
                 due,
                 line,
                 {"The early jobs that are due by {} take at most {} in all.", {due, due}}});
}

}  // namespace tardy::milp
