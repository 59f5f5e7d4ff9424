/// Models with no jobs behind them, to test the layer alone.
#pragma once

#include <algorithm>

#include "support/random_instances.hpp"
#include "tardy/milp/search.hpp"

namespace tardy::testing {

class BareModel final : public milp::Formulation {
 public:
  BareModel() : Formulation(kNoJobs, kNoWords, milp::Model({.name = {"one"}})) {}

  int add_integer(std::int64_t upper, std::int64_t cost) {
    return model.add_variable({{"x_{}", {model.width()}}, milp::Kind::integer, 0, upper, cost});
  }

  void add_row(milp::Entries entries, milp::Sense sense, std::int64_t limit) {
    model.add_row({{"row_{}", {model.height()}}, std::move(entries), sense, limit});
  }

  milp::Outcome search(const Options& options = {}) const {
    Context context(instance, options);
    return milp::search(*this, context, true);
  }

  /// The least cost over all points within the bounds, or kInfinity.
  Weight enumerated_optimum() const {
    Weight best = kInfinity;
    milp::Point point = model.lower_bounds();
    for (int digit = 0; digit < model.width();) {
      if (model.admits(point)) best = std::min(best, static_cast<Weight>(model.cost(point)));
      for (digit = 0; digit < model.width(); ++digit) {
        if (point[digit]++ < model.variables()[digit].upper) break;
        point[digit] = model.variables()[digit].lower;
      }
    }
    return best;
  }

  bool complete(milp::Point& /*point*/) const override { return true; }

 private:
  Schedule runs(const milp::Point& /*point*/) const override { return {}; }

  static inline const Instance kNoJobs = {};
  static inline const milp::Script kNoWords = {};
};

}  // namespace tardy::testing
