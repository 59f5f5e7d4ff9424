/// Moves values between JavaScript and the library. Bindings only convert.
#pragma once

#include <emscripten/val.h>

#include <functional>
#include <span>

#include "tardy/run/options.hpp"

namespace tardy::bindings {

using emscripten::val;

/// `{ value }` with what `call` returns, or `{ error: { code, message } }`. No C++ exception
/// reaches JavaScript, where it would leak and leave the stack in disorder.
val guarded(const std::function<val()>& call);

val number(std::int64_t value);
val string(std::string_view value);

/// A Float64Array that owns a copy, so that it outlives any growth of the heap.
val typed_array(std::span<const double> values);
/// From an array or typed array of integers. Infinite entries become kInfinity, with their sign.
std::vector<std::int64_t> integers_from(const val& numbers);

template <class Items, class Convert>
val array_of(const Items& items, const Convert& convert) {
  val array = val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

/// The packed forms are those of web/sdk/engine/packing.ts.
Instance instance_from(const val& packed);
val packed(const Instance& instance);
Schedule schedule_from(const val& packed);
val packed(const Schedule& schedule);
Result result_from(const val& packed);
val packed(const Result& result, bool with_schedule = true);

Options options_from(const val& options);

}  // namespace tardy::bindings
