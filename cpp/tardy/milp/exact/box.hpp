/// The integer bounds at one node of the exact search, and what follows from them.
#pragma once

#include <vector>

#include "tardy/milp/model.hpp"

namespace tardy::milp {

/// For each variable, the rows that it is in.
using Incidence = std::vector<std::vector<int>>;

Incidence incidence_of(const Model& model);

/// Bounds on each subject: the variables first, and then the left side of each row. It treats all
/// of them as integers, which loses no optimum by the model's promise.
class Box {
 public:
  Box(const Model& model, const Incidence& incidence);

  int size() const noexcept { return static_cast<int>(ranges_.size()); }
  const Range& operator[](int subject) const noexcept { return ranges_[subject]; }
  Wide width(int subject) const noexcept { return ranges_[subject].upper - ranges_[subject].lower; }

  /// Intersects the subject's range with `range`.
  void narrow(int subject, Range range) noexcept;

  /// Tightens bounds through the rows, for a few rounds. False if no integer point is left.
  bool propagate() noexcept;

 private:
  void propagate_row(int row) noexcept;

  const Model* model_;
  const Incidence* incidence_;
  std::vector<Range> ranges_;
  std::vector<char> is_stale_;  ///< By row.
  bool is_empty_ = false;
};

}  // namespace tardy::milp
