#include "tardy/solve.hpp"

#include <new>

#include "tardy/solvers/catalogue.hpp"

namespace tardy {

Result solve(Instance instance, const Options& options) {
  Context context(instance, options);
  instance = prepared(std::move(instance));
  const double memory = context.memory_limit_bytes();
  const Algorithm& algorithm = admit(options.algorithm, instance, memory);
  context.attribute(options.algorithm, "It was asked for by name.");
  std::string shortage;
  try {
    return algorithm.solve(instance, context);
  } catch (const Interrupted&) {
    return context.salvage();
  } catch (const std::bad_alloc&) {
    shortage = "This device has no more memory.";
  } catch (const Error& error) {
    if (error.code() != ErrorCode::too_large) throw;
    shortage = error.what();
  }
  throw Error(ErrorCode::too_large, text("{} stopped. {} {}", algorithm.id, shortage,
                                         alternatives(algorithm.id, instance, memory)));
}

}  // namespace tardy
