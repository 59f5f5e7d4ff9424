/// How a solver tells its story.
///
/// No step is stored. A trace runs the solver once to count its steps, and again to show one: the
/// solver stops at that step, and only then are the step described and the panels read from its
/// live variables. So a traced solver must be deterministic, and must not let the clock steer it.
/// Without a trace every call here is one test of a null pointer, and no callback runs.
#pragma once

#include <memory>
#include <utility>

#include "tardy/trace/observer.hpp"

namespace tardy {

class Tracer {
 public:
  Tracer() = default;
  explicit Tracer(Observer* observer) noexcept : observer_(observer) {}

  explicit operator bool() const noexcept { return active(); }

  /// The number that the next step will get.
  Index position() const noexcept { return observer_ != nullptr ? observer_->position() : 0; }

  /// One step. `describe(Step&)` runs only if this is the step on show, before any panel is read.
  template <class Describe>
  void step(const Describe& describe) const {
    steps(1, [&](Index, Step& step) { describe(step); });
  }

  /// A block of steps at no cost per step, for work done in bulk. `describe(k, Step&)` runs only
  /// for the one on show, and may move a cursor that the panels read.
  template <class Describe>
  void steps(Index count, const Describe& describe) const {
    if (!active() || observer_->passes(count)) return;
    Step step;
    describe(observer_->offset(), step);
    observer_->stop_at(std::move(step), count);
  }

  /// Groups the steps that follow, until the scope ends. Stages nest.
  template <class... Arguments>
  [[nodiscard]] Scope stage(std::string_view title, const Arguments&... arguments) const {
    return active() ? observer_->open_stage(title, {TextArgument(arguments)...}) : Scope();
  }

  /// Shows the Panel that `make()` returns, until the scope ends. It is made at the step on show.
  /// A panel with the id of an earlier one takes its place.
  template <class Make>
  [[nodiscard]] Scope show(Make make) const {
    return active() ? observer_->open_panel(std::move(make)) : Scope();
  }

  /// Leaves out all steps, stages and panels until the scope ends.
  [[nodiscard]] Scope mute() const { return observer_ != nullptr ? observer_->mute() : Scope(); }

  /// A shared pointer to `compute()`, which a trace runs once, muted, and keeps for every replay.
  /// The value must own its data, and the computation must have no other effect.
  template <class Compute>
  auto checkpoint(const Compute& compute) const {
    using Value = decltype(compute());
    if (!active()) return std::make_shared<Value>(compute());
    std::shared_ptr<void>& kept = observer_->next_checkpoint();
    if (!kept) {
      const Scope muted = mute();
      kept = std::make_shared<Value>(compute());
    }
    return std::static_pointer_cast<Value>(kept);
  }

 private:
  bool active() const noexcept { return observer_ != nullptr && !observer_->muted(); }

  Observer* observer_ = nullptr;
};

}  // namespace tardy
