#include "tardy/solvers/step_through.hpp"

#include "tardy/solvers/catalogue.hpp"

namespace tardy {

Replay step_through(Instance instance, Options options) {
  instance = prepared(std::move(instance));
  const Algorithm& algorithm = admit(options.algorithm, instance, memory_limit_bytes(options));
  auto run = [instance = std::move(instance), &algorithm](const Options& limits, Tracer tracer) {
    Context context(instance, limits, tracer);
    algorithm.solve(instance, context);
  };
  return {std::string(algorithm.id),
          {algorithm.name, algorithm.pseudocode},
          std::move(options),
          std::move(run)};
}

}  // namespace tardy
