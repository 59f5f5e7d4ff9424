#include "tardy/run/context.hpp"

#include <algorithm>
#include <utility>

#include "tardy/model/error.hpp"
#include "tardy/run/closing_steps.hpp"
#include "tardy/solvers/rules/quick_answer.hpp"

namespace tardy {

Context::Context(const Instance& instance, Options options, Tracer tracer)
    : Monitor(std::move(options), tracer), instance_(instance) {
  best_.algorithm = this->options().algorithm;
}

Weight Context::offer(Schedule partial) {
  Schedule schedule = completed(instance_, std::move(partial));
  const Weight objective = checked_objective(instance_, schedule);
  // A tie goes to the newcomer, so that a quick answer made for a report never shows in a result.
  if (!has_schedule_ || objective <= best_.objective) {
    best_.objective = objective;
    best_.schedule = std::move(schedule);
    has_schedule_ = schedule_unreported_ = true;
  }
  return objective;
}

void Context::raise_bound(Weight bound) noexcept { best_.bound = std::max(best_.bound, bound); }

Result Context::proved(Schedule partial, Weight objective) {
  const Weight checked = offer(std::move(partial));
  if (checked != objective) {
    throw Error(ErrorCode::internal, text("{} claimed the objective {}, but its schedule gives {}.",
                                          best_.algorithm, objective, checked));
  }
  raise_bound(objective);
  return finish();
}

Result Context::finish() {
  if (!has_schedule_) offer_quick_answer();
  Result result = take_result();
  if (trace()) narrate_closing_steps(instance_, result, trace());
  return result;
}

Result Context::salvage() {
  offer_quick_answer();
  Result result = take_result();
  if (!result.optimal() && remaining_ms() <= 0) result.reason += " The time limit cut it short.";
  return result;
}

void Context::attribute(std::string algorithm, std::string reason) {
  best_.algorithm = std::move(algorithm);
  best_.reason = std::move(reason);
}

void Context::report(double fraction) {
  if (!has_schedule_) offer_quick_answer();
  best_.stats = stats();
  options().on_progress({best_, std::exchange(schedule_unreported_, false), fraction});
}

void Context::offer_quick_answer() {
  if (std::exchange(tried_quick_answer_, true)) return;
  QuickAnswer answer = quick_answer(instance_);
  offer(std::move(answer.schedule));
  raise_bound(answer.bound);
}

Result Context::take_result() {
  if (best_.bound > best_.objective) {
    throw Error(ErrorCode::internal, text("{} claimed the bound {}, but a schedule reaches {}.",
                                          best_.algorithm, best_.bound, best_.objective));
  }
  best_.stats = stats();
  return best_;
}

}  // namespace tardy
