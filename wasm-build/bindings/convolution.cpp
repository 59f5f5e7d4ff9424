#include <emscripten/bind.h>

#include <algorithm>

#include "tardy/convolution/convolve.hpp"
#include "tracing.hpp"

namespace tardy::bindings {
namespace {

val convolve_vectors(int kind, const val& a, const val& b, const val& options) {
  return guarded([&] {
    const std::vector<std::int64_t> entries =
        convolve(static_cast<ConvolutionKind>(kind), integers_from(a), integers_from(b),
                 options_from(options));
    std::vector<double> values(entries.size());
    std::transform(entries.begin(), entries.end(), values.begin(), cell_value);
    return typed_array(values);
  });
}

val trace_convolution(int kind, const val& a, const val& b, const val& options) {
  return guarded([&] {
    return open_trace(convolution_steps(static_cast<ConvolutionKind>(kind), integers_from(a),
                                        integers_from(b), options_from(options)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(convolution) {
  emscripten::function("convolve", &convolve_vectors);
  emscripten::function("traceConvolution", &trace_convolution);
}

}  // namespace tardy::bindings
