#include "tardy/milp/exact/box.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace tardy::milp {
namespace {

/// Two rows can tighten each other a unit at a time across a range of 10^12.
constexpr int kMostRounds = 8;

Wide modulo(Wide value, std::int64_t divisor) noexcept {
  const Wide rest = value % divisor;
  return rest < 0 ? rest + divisor : rest;
}

}  // namespace

Incidence incidence_of(const Model& model) {
  Incidence incidence(model.width());
  for (int row = 0; row < model.height(); ++row) {
    for (const Entry& entry : model.rows()[row].entries) incidence[entry.variable].push_back(row);
  }
  return incidence;
}

Box::Box(const Model& model, const Incidence& incidence)
    : model_(&model),
      incidence_(&incidence),
      ranges_(model.width() + model.height()),
      is_stale_(model.height(), 1) {
  int subject = 0;
  for (const Variable& variable : model.variables()) {
    ranges_[subject++] = {variable.lower, variable.upper};
  }
  for (const Row& row : model.rows()) {
    const Range reach = ranges_[subject] = model.range(row.entries);
    narrow(subject++, {row.sense == Sense::at_most ? reach.lower : row.limit,
                       row.sense == Sense::at_least ? reach.upper : row.limit});
  }
}

void Box::narrow(int subject, Range range) noexcept {
  Range& own = ranges_[subject];
  range = {std::max(own.lower, range.lower), std::min(own.upper, range.upper)};
  if (range.lower > range.upper) is_empty_ = true;
  if (is_empty_ || (range.lower == own.lower && range.upper == own.upper)) return;
  own = range;
  if (subject >= model_->width()) {
    is_stale_[subject - model_->width()] = 1;
  } else {
    for (const int row : (*incidence_)[subject]) is_stale_[row] = 1;
  }
}

bool Box::propagate() noexcept {
  for (int round = 0; round < kMostRounds; ++round) {
    for (int row = 0; row < model_->height() && !is_empty_; ++row) {
      if (is_stale_[row] != 0) propagate_row(row);
    }
  }
  return !is_empty_;
}

void Box::propagate_row(int row) noexcept {
  const Entries& entries = model_->rows()[row].entries;
  Range reach;
  Wide widest = 0;
  std::int64_t step = 0;  // The left side moves in multiples of this.
  for (const auto& [variable, coefficient] : entries) {
    const Range& range = ranges_[variable];
    if (range.lower == 0 && range.upper == 0) continue;
    const Wide at_lower = range.lower * coefficient;
    const Wide at_upper = range.upper * coefficient;
    reach.lower += std::min(at_lower, at_upper);
    reach.upper += std::max(at_lower, at_upper);
    widest = std::max({widest, at_upper - at_lower, at_lower - at_upper});
    if (step != 1 && at_lower != at_upper) step = std::gcd(step, coefficient);
  }

  const int subject = model_->width() + row;
  narrow(subject, reach);
  const Range& side = ranges_[subject];
  if (step > 1) {
    narrow(subject, {side.lower + modulo(reach.lower - side.lower, step),
                     side.upper - modulo(side.upper - reach.lower, step)});
  }
  is_stale_[row] = 0;

  const Wide rise = side.upper - reach.lower;
  const Wide fall = reach.upper - side.lower;
  if (is_empty_ || widest <= std::min(rise, fall)) return;
  for (const auto& [variable, coefficient] : entries) {
    const Range range = ranges_[variable];
    const std::int64_t size = std::abs(coefficient);
    if ((range.upper - range.lower) * size <= std::min(rise, fall)) continue;
    narrow(variable, {range.upper - (coefficient > 0 ? fall : rise) / size,
                      range.lower + (coefficient > 0 ? rise : fall) / size});
  }
}

}  // namespace tardy::milp
