/// Bounds that hold whatever errors the simplex made.
///
/// Write s = Ax for the rows' left sides. For any prices y at all,
///   cx = (c - yA) x + y s,
/// and each term on the right has a least value within a box. The prices are fixed-point numbers,
/// so the reduced costs c - yA are exact. Only the last sum is in doubles, and it is lowered by
/// more than its rounding error. Poor prices give a weak bound, never a wrong one.
#pragma once

#include "tardy/milp/exact/box.hpp"

namespace tardy::milp {

class Prices {
 public:
  explicit Prices(const Model& model);

  /// Sets all prices to 0, for the model's objective.
  void reset() noexcept;

  /// Sets all prices to 0, for an objective that is a multiple of one subject.
  void reset_to(int subject) noexcept;

  /// Takes that multiple off again. The reduced costs then sum to 0 at every point.
  void drop_objective(int subject) noexcept;

  /// Adds `changes[i]` to the price of row i. Does nothing if the sums could overflow.
  void adjust(std::span<const double> changes) noexcept;

  /// By subject, each to within one rounding.
  std::span<const double> reduced_costs() const noexcept { return rounded_; }

  /// A lower bound on `sign` times the change in the objective from `centre` to any point in the
  /// box. The centre has an integer for each subject, with each row's equal to its left side.
  double least_change(const Box& box, std::span<const Wide> centre, int sign = 1) const noexcept;

 private:
  void set(int subject, Wide reduced) noexcept;

  const Model& model_;
  std::vector<Wide> exact_;  ///< Reduced costs by subject, times 2^64. A row's is its price.
  std::vector<double> rounded_;
  std::vector<double> largest_;  ///< The largest coefficient of each row.
  double drift_ = 0;             ///< No reduced cost has moved further since the reset.
};

}  // namespace tardy::milp
