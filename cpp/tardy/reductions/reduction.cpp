#include "tardy/reductions/reduction.hpp"

#include "tardy/reductions/bin_packing.hpp"
#include "tardy/reductions/building.hpp"
#include "tardy/reductions/hitting_set.hpp"
#include "tardy/reductions/knapsack.hpp"

namespace tardy {
namespace {

bool is_result_for(const Instance& instance, const Result& result) {
  try {
    return checked_objective(instance, result.schedule) == result.objective && result.bound >= 0 &&
           result.bound <= result.objective;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

Reduction reduce(const SourceProblem& problem) {
  return std::visit([](const auto& source) { return reductions::to_jobs(source); }, problem);
}

SourceAnswer map_back(const SourceProblem& problem, const Result& result) {
  const Instance instance = prepared(reduce(problem).instance);
  if (!is_result_for(instance, result)) {
    reductions::refuse(
        "This result does not fit the jobs that the problem reduces to. Solve the instance that "
        "reduce gives for this problem, and pass on its result unchanged.");
  }
  return std::visit(
      [&](const auto& source) { return reductions::answer(source, instance, result); }, problem);
}

}  // namespace tardy
