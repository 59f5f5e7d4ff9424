#include "tracing.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>

#include "frame.hpp"
#include "tardy/model/error.hpp"
#include "tardy/solvers/step_through.hpp"

namespace tardy::bindings {
namespace {

/// By handle. A closed trace leaves a gap for the next one.
std::vector<std::unique_ptr<Replay>> open_traces;

val at_step(int handle, double index, const std::function<val(const Frame&)>& read) {
  return guarded([&] {
    if (handle >= static_cast<int>(open_traces.size()) || !open_traces[handle]) {
      throw Error(ErrorCode::invalid_input, "This trace is closed.");
    }
    val out = val::null();
    open_traces[handle]->at(static_cast<Index>(index),
                            [&](const Frame& frame) { out = read(frame); });
    return out;
  });
}

val trace(const val& instance, const val& options) {
  return guarded(
      [&] { return open_trace(step_through(instance_from(instance), options_from(options))); });
}

val trace_step(int handle, double index) { return at_step(handle, index, step_of); }

val trace_view(int handle, double index, const std::string& panel, const val& window) {
  return at_step(handle, index,
                 [&](const Frame& frame) { return view_of(frame.panel(panel), window); });
}

val trace_explain(int handle, double index, const std::string& panel, double row, double column) {
  return at_step(handle, index, [&](const Frame& frame) {
    return origin_of(frame.panel(panel), static_cast<Index>(row), static_cast<Index>(column));
  });
}

val close_trace(int handle) {
  return guarded([&] {
    open_traces.at(handle).reset();
    return val::null();
  });
}

val stage_of(const Stage& stage) {
  val out = val::object();
  out.set("title", stage.title);
  out.set("first", number(stage.first));
  out.set("last", number(stage.last));
  out.set("depth", stage.depth);
  return out;
}

}  // namespace

val open_trace(Replay replay) {
  val out = val::object();
  out.set("algorithm", replay.name());
  out.set("length", number(replay.length()));
  out.set("stages", array_of(replay.stages(), stage_of));
  const auto handle =
      std::find(open_traces.begin(), open_traces.end(), nullptr) - open_traces.begin();
  if (handle == std::ssize(open_traces)) open_traces.emplace_back();
  open_traces[handle] = std::make_unique<Replay>(std::move(replay));
  out.set("handle", static_cast<int>(handle));
  return out;
}

EMSCRIPTEN_BINDINGS(tracing) {
  emscripten::function("trace", &trace);
  emscripten::function("traceStep", &trace_step);
  emscripten::function("traceView", &trace_view);
  emscripten::function("traceExplain", &trace_explain);
  emscripten::function("closeTrace", &close_trace);
}

}  // namespace tardy::bindings
