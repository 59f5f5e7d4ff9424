#include "tardy/solvers/step_through.hpp"

#include "tardy/solvers/auto/automatic.hpp"
#include "tardy/solvers/auto/portfolio.hpp"
#include "tardy/solvers/catalogue.hpp"

namespace tardy {

Replay step_through(Instance instance, Options options) {
  instance = prepared(std::move(instance));
  const double memory = memory_limit_bytes(options);
  const Algorithm& algorithm = options.algorithm == kAuto.id
                                   ? first_choice(instance, memory)
                                   : admit(options.algorithm, instance, memory);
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
