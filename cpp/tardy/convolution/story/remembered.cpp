#include "tardy/convolution/story/remembered.hpp"

namespace tardy {
namespace {

struct Memory {
  std::shared_ptr<const Entries> result;
  Index steps = 0;
};

/// Moves past a block of steps, unless the one on show is among them.
bool passes(Tracer trace, Index steps) {
  struct OnShow {};
  try {
    trace.steps(steps, [](Index, Step&) { throw OnShow{}; });
    return true;
  } catch (const OnShow&) {
    return false;
  }
}

}  // namespace

std::shared_ptr<const Entries> remembered(Tracer trace, const std::function<Entries()>& compute) {
  const auto memory = trace.checkpoint([] { return Memory{}; });
  if (memory->result && passes(trace, memory->steps)) return memory->result;
  const Index first_step = trace.position();
  memory->result = std::make_shared<const Entries>(compute());
  memory->steps = trace.position() - first_step;
  return memory->result;
}

}  // namespace tardy
