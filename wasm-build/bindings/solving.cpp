#include <emscripten/bind.h>

#include "convert.hpp"
#include "tardy/model/mirror.hpp"
#include "tardy/solve.hpp"
#include "tardy/solvers/rules/what_if.hpp"

namespace tardy::bindings {
namespace {

val solve_instance(const val& instance, const val& settings, const val& report) {
  return guarded([&] {
    Options options = options_from(settings);
    options.on_progress = [&](const Progress& progress) {
      report(packed(progress.best, progress.new_schedule), progress.fraction);
    };
    return packed(solve(instance_from(instance), options));
  });
}

val evaluate(const val& instance, const val& order) {
  return guarded(
      [&] { return packed(evaluate_order(instance_from(instance), integers_from(order))); });
}

val favour(const val& instance, int job) {
  return guarded([&] { return packed(favouring(instance_from(instance), job)); });
}

val mirror(const val& instance) {
  return guarded([&] { return packed(mirrored(instance_from(instance))); });
}

val mirror_back(const val& instance, const val& schedule) {
  return guarded(
      [&] { return packed(evaluate_mirrored(instance_from(instance), schedule_from(schedule))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(solving) {
  emscripten::function("solve", &solve_instance);
  emscripten::function("evaluate", &evaluate);
  emscripten::function("favour", &favour);
  emscripten::function("mirror", &mirror);
  emscripten::function("mirrorBack", &mirror_back);
}

}  // namespace tardy::bindings
