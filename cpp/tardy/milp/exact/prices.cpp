#include "tardy/milp/exact/prices.hpp"

#include <algorithm>
#include <cmath>

namespace tardy::milp {
namespace {

constexpr Wide kOne = Wide{1} << 64;
/// Large enough to keep the digits of prices as small as 2^-53.
constexpr Wide kUnitCost = kOne << 12;

}  // namespace

Prices::Prices(const Model& model)
    : model_(model),
      exact_(model.width() + model.height()),
      rounded_(exact_.size()),
      largest_(model.height(), 1) {
  for (int row = 0; row < model.height(); ++row) {
    for (const Entry& entry : model.rows()[row].entries) {
      largest_[row] = std::max(largest_[row], std::abs(static_cast<double>(entry.coefficient)));
    }
  }
}

void Prices::set(int subject, Wide reduced) noexcept {
  exact_[subject] = reduced;
  rounded_[subject] = reduced == 0 ? 0 : static_cast<double>(reduced) * 0x1p-64;
}

void Prices::reset() noexcept {
  for (int subject = 0; subject < static_cast<int>(exact_.size()); ++subject) {
    set(subject, subject < model_.width() ? model_.variables()[subject].cost * kOne : 0);
  }
  drift_ = 0;
}

void Prices::reset_to(int subject) noexcept {
  std::fill(exact_.begin(), exact_.end(), 0);
  std::fill(rounded_.begin(), rounded_.end(), 0);
  set(subject, kUnitCost);
  drift_ = 0;
}

void Prices::drop_objective(int subject) noexcept { set(subject, exact_[subject] - kUnitCost); }

void Prices::adjust(std::span<const double> changes) noexcept {
  double drift = drift_;
  for (int row = 0; row < model_.height(); ++row) drift += std::abs(changes[row]) * largest_[row];
  if (std::isnan(drift) || drift > 0x1p62) return;
  drift_ = drift;
  for (int row = 0; row < model_.height(); ++row) {
    if (changes[row] == 0) continue;
    const auto change = static_cast<Wide>(changes[row] * 0x1p64);
    exact_[model_.width() + row] += change;
    for (const auto& [variable, coefficient] : model_.rows()[row].entries) {
      exact_[variable] -= change * coefficient;
    }
  }
  for (int subject = 0; subject < static_cast<int>(exact_.size()); ++subject) {
    set(subject, exact_[subject]);
  }
}

double Prices::least_change(const Box& box, std::span<const Wide> centre, int sign) const noexcept {
  double sum = 0;
  double magnitude = 0;
  int terms = 0;
  for (int subject = 0; subject < box.size(); ++subject) {
    const double cost = sign * rounded_[subject];
    const Wide distance = (cost > 0 ? box[subject].lower : box[subject].upper) - centre[subject];
    if (cost == 0 || distance == 0) continue;
    const double term = cost * static_cast<double>(distance);
    sum += term;
    magnitude += std::abs(term);
    ++terms;
  }
  // A term has three roundings and the sum one for each term, each of at most 2^-53 of the whole.
  // The rest of the margin covers this line, and one division by the caller.
  return sum - (terms + 8) * 0x1p-52 * magnitude;
}

}  // namespace tardy::milp
