#include "tardy/milp/model.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace tardy::milp {
namespace {

bool holds(const Row& row, Range sum) noexcept {
  return (row.sense == Sense::at_least || sum.upper <= row.limit) &&
         (row.sense == Sense::at_most || sum.lower >= row.limit);
}

}  // namespace

std::string Phrase::str() const {
  return text(pattern, numbers[0], numbers[1], numbers[2], numbers[3]);
}

Model::Model(Variable constant, Monitor* monitor) : monitor_(monitor) {
  constant.lower = constant.upper = 1;
  add_variable(std::move(constant));
}

int Model::add_variable(Variable variable) {
  variables_.push_back(std::move(variable));
  account(32);
  return width() - 1;
}

void Model::add_row(Row row) {
  const auto work = static_cast<std::int64_t>(row.entries.size());
  std::erase_if(row.entries, [](const Entry& entry) { return entry.coefficient == 0; });
  if (!holds(row, range(row.entries))) {
    entry_count_ += static_cast<std::int64_t>(row.entries.size());
    rows_.push_back(std::move(row));
  }
  account(8 * work + 32);
}

void Model::add_row_if(int flag, bool when, Row row) {
  const Range sum = range(row.entries);
  if (holds(row, sum)) return;
  const auto loosening =
      static_cast<std::int64_t>((row.sense == Sense::at_most ? sum.upper : sum.lower) - row.limit);
  row.entries.push_back({flag, when ? loosening : -loosening});
  if (when) row.limit += loosening;
  add_row(std::move(row));
}

void Model::account(std::int64_t work) {
  if (monitor_ == nullptr) return;
  monitor_->reserve(bytes());
  monitor_->tick(work);
}

double Model::bytes() const noexcept {
  return model_bytes(width(), height(), static_cast<double>(entry_count_));
}

Range Model::range(std::span<const Entry> entries) const noexcept {
  Range sum;
  for (const auto& [index, coefficient] : entries) {
    const Variable& variable = variables_[index];
    sum.lower += Wide{coefficient} * (coefficient > 0 ? variable.lower : variable.upper);
    sum.upper += Wide{coefficient} * (coefficient > 0 ? variable.upper : variable.lower);
  }
  return sum;
}

Entries Model::objective() const {
  Entries entries;
  for (int index = 0; index < width(); ++index) {
    if (variables_[index].cost != 0) entries.push_back({index, variables_[index].cost});
  }
  if (entries.empty()) entries.push_back({0, 0});
  return entries;
}

Point Model::lower_bounds() const {
  Point point(variables_.size());
  for (int index = 0; index < width(); ++index) point[index] = variables_[index].lower;
  return point;
}

Wide Model::cost(const Point& point) const noexcept {
  Wide total = 0;
  for (int index = 0; index < width(); ++index) {
    if (variables_[index].cost != 0) total += Wide{variables_[index].cost} * point[index];
  }
  return total;
}

bool Model::admits(const Point& point) const noexcept {
  for (int index = 0; index < width(); ++index) {
    const Variable& variable = variables_[index];
    if (point[index] < variable.lower || point[index] > variable.upper) return false;
  }
  return std::all_of(rows_.begin(), rows_.end(), [&](const Row& row) {
    const Wide sum = activity(row.entries, point);
    return holds(row, {sum, sum});
  });
}

double model_bytes(double variables, double rows, double entries) noexcept {
  return 800 * variables + 1600 * rows + 140 * entries;
}

Wide activity(std::span<const Entry> entries, const Point& point) noexcept {
  Wide sum = 0;
  for (const auto& [variable, coefficient] : entries) {
    if (point[variable] != 0) sum += Wide{coefficient} * point[variable];
  }
  return sum;
}

std::string sum_text(const Model& model, std::span<const Entry> entries, std::string_view gap) {
  std::string out;
  int terms = 0;
  for (const auto& [variable, coefficient] : entries) {
    if (terms > 0 && terms % 8 == 0) out += gap;
    if (terms++ > 0) {
      out += coefficient < 0 ? " - " : " + ";
    } else if (coefficient < 0) {
      out += "- ";
    }
    if (std::abs(coefficient) != 1) out += text("{} ", std::abs(coefficient));
    out += model.variables()[variable].name.str();
  }
  return out;
}

std::string row_text(const Model& model, const Row& row, std::string_view gap) {
  constexpr std::string_view kSigns[] = {"<=", ">=", "="};
  return text("{}: {} {} {}", row.name.str(), sum_text(model, row.entries, gap),
              kSigns[static_cast<int>(row.sense)], row.limit);
}

std::string meaning_text(const Variable& variable, std::string_view job) {
  std::string out = variable.meaning.str();
  if (variable.job >= 0) out += job;
  return out + join(variable.dates, variable.dates.size());
}

}  // namespace tardy::milp
