/// One pass of a solver under a trace: it counts steps, and stops at the one asked for.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include "tardy/trace/step.hpp"

namespace tardy {

struct Stage {
  std::string title;
  Index first = 0;
  Index last = 0;
  int depth = 0;
};

/// A step with the panels on show. The panels read the stopped solver, so it cannot be kept.
struct Frame {
  Step step;
  std::vector<Panel> panels;
  Index block_first = 0;
  Index block_last = 0;

  /// Throws invalid-input for an id that is not on show.
  const Panel& panel(std::string_view id) const;
};

using FrameVisitor = std::function<void(const Frame&)>;
using Checkpoints = std::deque<std::shared_ptr<void>>;

/// Unwinds the solver once the frame has been visited.
struct StepReached {};

/// Thrown when the time is up. `solve` catches it and returns the best schedule so far.
struct Interrupted {};

class Observer;

/// Ends a stage, a panel or a muted stretch when it goes out of scope.
class Scope {
 public:
  using Close = void (Observer::*)() noexcept;

  Scope() = default;
  Scope(Observer* observer, Close close) noexcept : observer_(observer), close_(close) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope();

 private:
  Observer* observer_ = nullptr;
  Close close_ = nullptr;
};

class Observer {
 public:
  /// A pass that runs to the end, and lists the stages.
  explicit Observer(Checkpoints& checkpoints) : checkpoints_(checkpoints) {}
  /// A pass that calls `visit` at step `target`, and then throws StepReached.
  Observer(Checkpoints& checkpoints, Index target, const Listing& code, FrameVisitor visit);

  Index position() const noexcept { return position_; }
  bool muted() const noexcept { return mutes_ > 0; }

  /// Moves past a block of steps, unless the target is in it.
  bool passes(Index count) noexcept {
    if (target_ >= position_ && target_ - position_ < count) return false;
    position_ += count;
    return true;
  }

  Index offset() const noexcept { return target_ - position_; }
  [[noreturn]] void stop_at(Step step, Index block_size);

  Scope open_stage(std::string_view title, std::initializer_list<TextArgument> arguments);
  Scope open_panel(std::function<Panel()> make);
  Scope mute() noexcept;
  std::shared_ptr<void>& next_checkpoint();

  /// The stages that hold a step. At most 5,000 are listed at each depth.
  std::vector<Stage> take_stages();

 private:
  void close_stage() noexcept;
  void close_panel() noexcept { panels_.pop_back(); }
  void unmute() noexcept { --mutes_; }

  Checkpoints& checkpoints_;
  std::size_t checkpoints_used_ = 0;
  Index position_ = 0;
  Index target_ = -1;
  const Listing* code_ = nullptr;
  FrameVisitor visit_;
  int mutes_ = 0;
  std::vector<std::function<Panel()>> panels_;
  std::vector<Stage> stages_;
  std::vector<int> open_stages_;  ///< Indices into `stages_`, or -1 for one that is not listed.
  std::vector<int> stages_at_depth_;
};

inline Scope::~Scope() {
  if (observer_ != nullptr) (observer_->*close_)();
}

}  // namespace tardy
