#include <emscripten/bind.h>

#include "convert.hpp"
#include "tardy/solvers/model_text.hpp"

namespace tardy::bindings {
namespace {

val export_model(const val& instance, const val& options, bool mps) {
  return guarded([&] {
    return val(model_text(instance_from(instance), options_from(options),
                          mps ? milp::Format::mps : milp::Format::lp));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(models) { emscripten::function("exportModel", &export_model); }

}  // namespace tardy::bindings
