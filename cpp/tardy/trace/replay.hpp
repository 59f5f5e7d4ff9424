/// A trace: a computation that can be stopped and looked at, at any step.
#pragma once

#include "tardy/run/options.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy {

class Replay {
 public:
  /// Owns its input, and runs under the options and the tracer that it is given.
  using Computation = std::function<void(const Options&, Tracer)>;

  /// Runs the computation once. Throws too-large if that passes the time limit.
  Replay(std::string name, Listing code, Options options, Computation computation);

  const std::string& name() const noexcept { return name_; }
  Index length() const noexcept { return length_; }
  const std::vector<Stage>& stages() const noexcept { return stages_; }

  /// Runs to step `index` and calls `visit`. The frame's `step.code` is never null.
  void at(Index index, const FrameVisitor& visit);

 private:
  [[noreturn]] void throw_too_slow() const;

  std::string name_;
  Listing code_;
  Options options_;
  Computation computation_;
  Checkpoints checkpoints_;
  Index length_ = 0;
  std::vector<Stage> stages_;
};

}  // namespace tardy
