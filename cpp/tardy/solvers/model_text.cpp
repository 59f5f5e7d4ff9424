#include "tardy/solvers/model_text.hpp"

#include "tardy/milp/model.hpp"
#include "tardy/model/error.hpp"
#include "tardy/solvers/auto/automatic.hpp"
#include "tardy/solvers/catalogue.hpp"

namespace tardy {

std::string model_text(Instance instance, const Options& options, milp::Format format) {
  instance = prepared(std::move(instance));
  std::vector<std::string> ids;
  std::string_view cheapest;
  double least_ms = 0;
  for (const Algorithm* algorithm : catalogue()) {
    if (algorithm->model == nullptr || !obstacle(algorithm->needs, instance).empty()) continue;
    const double ms = algorithm->estimate(instance).ms;
    if (ids.empty() || ms < least_ms) {
      cheapest = algorithm->id;
      least_ms = ms;
    }
    ids.emplace_back(algorithm->id);
  }
  const std::string_view id =
      options.algorithm == kAuto.id && !ids.empty() ? cheapest : options.algorithm;
  if (find_algorithm(id).model == nullptr) {
    throw Error(ErrorCode::not_applicable, text("{} has no model to export. {}", id,
                                                ids.empty() ? "No MILP applies to this instance."
                                                            : text("Use one of {}.", join(ids))));
  }
  return milp::export_model(admit(id, instance, memory_limit_bytes(options)).model(instance),
                            format);
}

}  // namespace tardy
