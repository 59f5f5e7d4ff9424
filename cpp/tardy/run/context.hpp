/// What a solver gets beside the instance: limits, the trace, and the best answer so far.
#pragma once

#include "tardy/run/monitor.hpp"

namespace tardy {

class Context final : public Monitor {
 public:
  /// `instance` is prepared, and outlives the context.
  Context(const Instance& instance, Options options, Tracer tracer = {});

  /// Completes a schedule of early jobs, checks it, and keeps it unless a better one is known.
  /// Returns its objective. Takes O(n log n).
  Weight offer(Schedule partial);

  /// Offers a greedy schedule and the bound of a relaxation, once.
  void offer_quick_answer();

  /// Records a proved lower bound on the objective.
  void raise_bound(Weight bound) noexcept;

  /// Ends the solve with a schedule that the solver has proved to be optimal, at this objective.
  /// Throws an internal Error if the checker finds another value.
  Result proved(Schedule partial, Weight objective);

  /// Ends the solve with the best schedule offered and the best bound known.
  ///
  /// Both endings add the trace's last stage, which builds the Gantt chart, so call them while
  /// the solver's panels are still shown.
  Result finish();

  /// As `finish` for a solve that was cut short: it also tries a quick schedule, and adds no step.
  Result salvage();

  /// Names the method that is running, and why, in reports and in the result.
  void attribute(std::string algorithm, std::string reason);

 private:
  void report(double fraction) override;
  Result take_result();

  const Instance& instance_;
  Result best_;
  bool has_schedule_ = false;
  bool schedule_unreported_ = false;
  bool tried_quick_answer_ = false;
};

}  // namespace tardy
