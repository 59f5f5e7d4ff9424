/// The relaxation at one node of the exact search: solved in doubles, and then bounded safely.
///
/// GLPK never sees a huge value. It works on the distances from an integer centre, which follows
/// the solution, inside a window around that centre. If the window is in the way, one coarse solve
/// of the whole box moves the centre first. So counts of 10^12 cost what counts of 10^3 do. Costs
/// too close for GLPK to tell apart are replaced by their exact reduced costs, magnified.
#pragma once

#include "tardy/milp/exact/prices.hpp"
#include "tardy/milp/glpk/simplex.hpp"
#include "tardy/milp/search_log.hpp"

namespace tardy::milp {

class Relaxation {
 public:
  Relaxation(const Model& model, Monitor& monitor);

  /// A true lower bound on the cost of any integer point in the box; kInfinity if there is none.
  /// It stops refining once the bound reaches `cutoff`.
  Weight solve(const Box& box, Weight cutoff);

  /// Whether the last solve left a solution. The members below need one.
  bool has_point() const noexcept { return has_point_; }
  const Relaxed& point() const noexcept { return point_; }
  Simplex::Place place(int subject) const noexcept { return simplex_.columns[subject].place; }
  double reduced_cost(int subject) const noexcept { return prices_.reduced_costs()[subject]; }

  /// The subject's value at the solution, to the nearest integer within the box.
  Wide nearest(const Box& box, int subject) const noexcept;

  /// Cuts from the box what the reduced costs show to cost `cutoff` or more. The box must be the
  /// one that was solved.
  void narrow_by_cost(Box& box, Weight cutoff) const noexcept;

  /// For a basic subject, how much it moves for a unit change in each other one.
  std::vector<double> tableau_row(int subject);

  double peak_bytes() const noexcept { return simplex_.peak_bytes(); }

 private:
  bool set_window(const Box& box, double scale) noexcept;
  void set_costs(double magnifier) noexcept;
  void move_centre(const Box& box, double scale) noexcept;
  void fit(Prices& prices);
  void combine_rows_for(int subject);
  bool proves_infeasible(const Box& box);
  Weight safe_bound(const Box& box) noexcept;
  double coarse_scale(const Box& box) const noexcept;

  const Model& model_;
  Simplex simplex_;
  Prices prices_;
  Prices combination_;
  Relaxed point_;               ///< Its whole part is the centre of the variables.
  std::vector<Wide> centre_;    ///< By subject.
  std::vector<double> offset_;  ///< The solution less the centre, by subject.
  double least_change_ = 0;     ///< From the centre's cost, safely.
  std::int64_t step_ = 0;       ///< The cost moves in multiples of this within the box.
  bool has_point_ = false;
};

}  // namespace tardy::milp
