#include "tardy/trace/replay.hpp"

#include <chrono>

#include "tardy/model/error.hpp"

namespace tardy {

Replay::Replay(std::string name, Listing code, Options options, Computation computation)
    : name_(std::move(name)),
      code_(code),
      options_(std::move(options)),
      computation_(std::move(computation)) {
  options_.on_progress = nullptr;
  Observer observer(checkpoints_);
  const auto started = std::chrono::steady_clock::now();
  try {
    computation_(options_, Tracer(&observer));
  } catch (const Interrupted&) {
    throw_too_slow();
  }
  // A solver that stopped by itself at the limit would take another path in a replay.
  const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - started;
  if (took.count() >= options_.time_limit_ms) throw_too_slow();
  length_ = observer.position();
  stages_ = observer.take_stages();
  options_.time_limit_ms = std::numeric_limits<double>::infinity();
}

void Replay::throw_too_slow() const {
  throw Error(ErrorCode::too_large,
              text("{} did not finish within {} s, so it has no steps to show. Use a smaller "
                   "instance, another algorithm or a longer time limit.",
                   name_, options_.time_limit_ms / 1000));
}

void Replay::at(Index index, const FrameVisitor& visit) {
  if (index < 0 || index >= length_) {
    throw Error(ErrorCode::invalid_input,
                text("There is no step {}. The steps run from 0 to {}.", index, length_ - 1));
  }
  Observer observer(checkpoints_, index, code_, visit);
  try {
    computation_(options_, Tracer(&observer));
  } catch (const StepReached&) {
    return;
  }
  throw Error(ErrorCode::internal, text("The replay of {} ended before step {}.", name_, index));
}

}  // namespace tardy
