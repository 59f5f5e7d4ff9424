#include "tardy/milp/exact/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tardy::milp {
namespace {

/// Half the window's width, in the simplex's units.
constexpr double kWindow = 0x1p20;
constexpr int kMostRounds = 10;
/// A bound this close to the relaxation's value is not worth refining.
constexpr double kNegligible = 1e-3;

using Place = Simplex::Place;
using Status = Simplex::Status;

}  // namespace

Relaxation::Relaxation(const Model& model, Monitor& monitor)
    : model_(model),
      simplex_(model, monitor),
      prices_(model),
      combination_(model),
      point_{model.lower_bounds(), std::vector<double>(model.width())},
      centre_(model.width() + model.height()),
      offset_(centre_.size()) {}

Weight Relaxation::solve(const Box& box, Weight cutoff) {
  move_centre(box, 0);
  prices_.reset();
  set_costs(0);
  has_point_ = false;
  Weight bound = safe_bound(box);
  double scale = 1;
  int coarse_solves = 0;
  for (int round = 0; round < kMostRounds && bound < cutoff; ++round) {
    const bool is_cramped = set_window(box, scale) && coarse_solves < 2;
    const Status status = simplex_.solve();
    has_point_ = status == Status::optimal && scale == 1;
    if (status == Status::infeasible && proves_infeasible(box)) return kInfinity;
    if (status != Status::failed) move_centre(box, scale);
    if (scale > 1) {
      scale = 1;
      continue;
    }

    // What the bound loses to subjects that rest on the wrong side, and on the window's edge.
    double wrong_cost = 0;
    double edge_loss = has_point_ ? 0 : INFINITY;
    if (has_point_) {
      prices_.reset();
      fit(prices_);
      bound = std::max(bound, safe_bound(box));
      for (int subject = 0; subject < box.size(); ++subject) {
        const double cost = reduced_cost(subject);
        const Wide best = cost > 0 ? box[subject].lower : box[subject].upper;
        if (cost == 0 || place(subject) == Place::basic || box.width(subject) == 0) continue;
        const double loss =
            cost * (offset_[subject] - static_cast<double>(best - centre_[subject]));
        if ((cost > 0) == (place(subject) == Place::lower)) {
          edge_loss += loss;
        } else if (loss > kNegligible) {
          wrong_cost = std::max(wrong_cost, std::abs(cost) * simplex_.unit(subject));
        }
      }
    }
    if (wrong_cost > 0) {
      set_costs(1 / wrong_cost);
    } else if (is_cramped && edge_loss > kNegligible && round + 2 < kMostRounds) {
      scale = coarse_scale(box);
      ++coarse_solves;
    } else {
      break;
    }
  }
  return bound;
}

/// Moves the centre to the simplex's solution at this scale, or with 0 just into the box.
void Relaxation::move_centre(const Box& box, double scale) noexcept {
  for (int subject = 0; subject < box.size(); ++subject) {
    const double distance = std::clamp(simplex_.columns[subject].value * scale, -0x1p110, 0x1p110);
    const Wide before = centre_[subject];
    if (subject < model_.width()) {
      const Wide moved = distance == 0 ? before : before + static_cast<Wide>(std::round(distance));
      centre_[subject] = std::clamp(moved, box[subject].lower, box[subject].upper);
      point_.whole[subject] = static_cast<std::int64_t>(centre_[subject]);
    } else {
      centre_[subject] = activity(model_.rows()[subject - model_.width()].entries, point_.whole);
    }
    const Wide moved_by = centre_[subject] - before;
    offset_[subject] = moved_by == 0 ? distance : distance - static_cast<double>(moved_by);
  }
  for (int variable = 0; variable < model_.width(); ++variable) {
    point_.fraction[variable] = std::clamp(offset_[variable], -0.5, 0.5);
  }
}

/// Gives the simplex the box, as distances from the centre divided by `scale`. True if the window
/// cuts off a part of it.
bool Relaxation::set_window(const Box& box, double scale) noexcept {
  bool is_cut = false;
  for (int subject = 0; subject < box.size(); ++subject) {
    const double lower = static_cast<double>(box[subject].lower - centre_[subject]) / scale;
    const double upper = static_cast<double>(box[subject].upper - centre_[subject]) / scale;
    // Rows get more room, so that the variables meet the edge first.
    const double reach = kWindow * simplex_.unit(subject) * (subject < model_.width() ? 1 : 16);
    const double middle = std::clamp(0.0, lower, upper);
    Simplex::Column& column = simplex_.columns[subject];
    column.lower = std::max(lower, middle - reach);
    column.upper = std::min(upper, middle + reach);
    is_cut = is_cut || column.lower > lower || column.upper < upper;
  }
  return is_cut;
}

/// The least scale at which the whole box fits in the window.
double Relaxation::coarse_scale(const Box& box) const noexcept {
  double scale = 1;
  for (int subject = 0; subject < box.size(); ++subject) {
    const double needed =
        static_cast<double>(box.width(subject)) / simplex_.unit(subject) / kWindow;
    while (scale <= needed) scale *= 2;
  }
  return scale;
}

/// Gives the simplex the reduced costs, which have the same optima as the costs. A magnifier
/// brings the small ones into view, and then the large ones are capped so as not to drown them.
void Relaxation::set_costs(double magnifier) noexcept {
  for (int subject = 0; subject < static_cast<int>(centre_.size()); ++subject) {
    const double cap = 1e6 / simplex_.unit(subject);
    const double cost = reduced_cost(subject);
    simplex_.columns[subject].cost =
        magnifier == 0 ? cost : std::clamp(cost * magnifier, -cap, cap);
  }
}

/// Finds the prices of the current basis. The second pass removes the first one's error.
void Relaxation::fit(Prices& prices) {
  for (int pass = 0; pass < 2; ++pass)
    prices.adjust(simplex_.price_changes(prices.reduced_costs()));
}

void Relaxation::combine_rows_for(int subject) {
  combination_.reset_to(subject);
  fit(combination_);
  combination_.drop_objective(subject);
}

/// The combination is 0 at every point, so the box is empty if it cannot be 0 there.
bool Relaxation::proves_infeasible(const Box& box) {
  combine_rows_for(simplex_.culprit());
  return combination_.least_change(box, centre_) > 0 ||
         combination_.least_change(box, centre_, -1) > 0;
}

Weight Relaxation::safe_bound(const Box& box) noexcept {
  step_ = 0;
  for (int variable = 0; variable < model_.width() && step_ != 1; ++variable) {
    if (box.width(variable) != 0) step_ = std::gcd(step_, model_.variables()[variable].cost);
  }
  least_change_ = prices_.least_change(box, centre_);
  Wide bound = model_.cost(point_.whole);
  if (step_ != 0) {
    const double steps = std::ceil(least_change_ / static_cast<double>(step_));
    bound += static_cast<Wide>(std::clamp(steps, -0x1p62, 0x1p62)) * step_;
  }
  return static_cast<Weight>(std::clamp<Wide>(bound, 0, kInfinity));
}

Wide Relaxation::nearest(const Box& box, int subject) const noexcept {
  return std::clamp(centre_[subject] + static_cast<Wide>(std::round(offset_[subject])),
                    box[subject].lower, box[subject].upper);
}

void Relaxation::narrow_by_cost(Box& box, Weight cutoff) const noexcept {
  if (cutoff >= kInfinity || step_ == 0) return;
  const Wide most_change = cutoff - 1 - model_.cost(point_.whole);
  const auto target = static_cast<double>(most_change - (most_change % step_ + step_) % step_);
  const double room = target - least_change_ + 1e-12 * (std::abs(target) + std::abs(least_change_));
  for (int subject = 0; subject < box.size(); ++subject) {
    const double cost = reduced_cost(subject);
    if (cost == 0 || box.width(subject) == 0) continue;
    const double moves = std::floor(std::max(room, 0.0) / std::abs(cost));
    if (moves >= static_cast<double>(box.width(subject))) continue;
    const Range range = box[subject];
    const auto most = static_cast<Wide>(moves);
    box.narrow(subject, cost > 0 ? Range{range.lower, range.lower + most}
                                 : Range{range.upper - most, range.upper});
  }
}

std::vector<double> Relaxation::tableau_row(int subject) {
  combine_rows_for(subject);
  const std::span<const double> combination = combination_.reduced_costs();
  std::vector<double> row(combination.size());
  for (std::size_t other = 0; other < row.size() && combination[subject] != 0; ++other) {
    row[other] = -combination[other] / combination[subject];
  }
  return row;
}

}  // namespace tardy::milp
