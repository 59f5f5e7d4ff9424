#include "tardy/milp/exact/branching.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/milp/search.hpp"

namespace tardy::milp {
namespace {

/// Fixing a subject that cannot make the variable whole still helps, but counts as this much
/// dearer.
constexpr double kIndirect = 1000;

/// Keeps both sides non-empty, so that every split makes progress.
Split split_within(const Box& box, int subject, Wide threshold, bool up_first) noexcept {
  return {subject, std::clamp(threshold, box[subject].lower, box[subject].upper - 1), up_first};
}

}  // namespace

std::optional<Split> plain_split(const Model& model, const Box& box, const Relaxation& relaxation) {
  int chosen = -1;
  double best_score = -INFINITY;
  for (int index = 0; index < model.width(); ++index) {
    if (box.width(index) == 0) continue;
    const Variable& variable = model.variables()[index];
    // A continuous variable follows from the integers, however fractional it is, so it comes last.
    const double fraction =
        relaxation.has_point() && variable.is_integer() ? relaxation.point().fraction[index] : 0;
    double score = branching_score(variable, fraction);
    if (std::abs(fraction) > kIntegralTolerance && box.width(index) < kFewValues) ++score;
    if (score == 0) {
      score = -std::log2(static_cast<double>(box.width(index))) - (variable.is_integer() ? 0 : 64);
    }
    if (score > best_score) {
      chosen = index;
      best_score = score;
    }
  }
  if (chosen < 0) return std::nullopt;
  if (best_score <= 0) {
    const Wide middle = box[chosen].lower + (box.width(chosen) - 1) / 2;
    return split_within(box, chosen, middle, relaxation.point().whole[chosen] > middle);
  }
  const bool up = relaxation.point().fraction[chosen] < 0;
  return split_within(box, chosen, relaxation.point().whole[chosen] - (up ? 1 : 0), up);
}

std::optional<Split> probing_split(int variable, const Box& box, Relaxation& relaxation,
                                   double gap) {
  if (relaxation.place(variable) != Simplex::Place::basic) return std::nullopt;
  const std::vector<double> rates = relaxation.tableau_row(variable);
  int chosen = -1;
  double fewest = INFINITY;
  for (int subject = 0; subject < box.size(); ++subject) {
    if (box.width(subject) == 0 || relaxation.place(subject) == Simplex::Place::basic) continue;

    const double cost = std::max(std::abs(relaxation.reduced_cost(subject)), 1e-30);
    double values = std::min(static_cast<double>(box.width(subject)), gap / cost);
    if (std::abs(rates[subject] - std::round(rates[subject])) < 1e-12)
      values = (values + 1) * kIndirect;
    if (values < fewest) {
      chosen = subject;
      fewest = values;
    }
  }
  if (chosen < 0) return std::nullopt;
  const Wide value = relaxation.nearest(box, chosen);
  // On the edge of the simplex's window, the split first turns that edge into a real bound.
  const bool is_inside = value > box[chosen].lower && value < box[chosen].upper;
  const bool up =
      is_inside ? relaxation.place(chosen) == Simplex::Place::lower : value == box[chosen].upper;
  return split_within(box, chosen, value - (up ? 1 : 0), up);
}

}  // namespace tardy::milp
