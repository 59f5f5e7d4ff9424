/// GLPK's dual simplex on a model whose bounds and costs change from one solve to the next.
///
/// Every subject, the left sides of the rows too, is a column with two finite bounds. So any basis
/// is dual feasible, and each solve starts from the last one's.
#pragma once

#include "tardy/milp/glpk/problem.hpp"

namespace tardy::milp {

class Simplex {
 public:
  enum class Status { optimal, infeasible, failed };
  enum class Place { basic, lower, upper };

  /// The data of one column, and after a solve its result.
  struct Column {
    double lower = 0;
    double upper = 0;
    double cost = 0;
    double value = 0;
    Place place = Place::lower;
  };

  Simplex(const Model& model, Monitor& monitor);

  /// Tries again from a plain basis if GLPK fails or aborts. Throws Interrupted or too-large.
  Status solve();

  /// After an infeasible solve, the basic subject that could not be brought within its bounds.
  int culprit() const noexcept { return culprit_; }

  /// The change in the rows' prices that would bring the basic subjects' reduced costs to 0.
  std::span<const double> price_changes(std::span<const double> reduced_costs);

  /// A change in the subject that is about as large to GLPK as 1 is in a well-scaled model.
  double unit(int subject) const noexcept { return units_[subject]; }

  double peak_bytes() const noexcept { return problem_.peak_bytes(); }

  std::vector<Column> columns;

 private:
  void load();
  void reset_basis();
  Status attempt(bool afresh);

  const Model& model_;
  Monitor& monitor_;
  Problem problem_;
  std::vector<double> units_;
  std::vector<double> work_;
  int culprit_ = -1;
};

}  // namespace tardy::milp
