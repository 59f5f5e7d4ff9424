/// The convolutions on their own, for input that has not been checked yet.
#pragma once

#include <cstdint>
#include <vector>

#include "tardy/trace/replay.hpp"

namespace tardy {

enum class ConvolutionKind { sumset, max_min, skewed };

/// No entry of a vector is larger than this in size, apart from minus infinity.
inline constexpr std::int64_t kMaxEntry = std::int64_t{1} << 50;

/// `sumset` takes two lists of non-negative members in any order, whose sums stay within
/// kMaxTotal, and returns the distinct sums, ascending. The other two take vectors of integers or
/// -kInfinity, and return `a.size() + b.size() - 1` entries: C[k] is the greatest min(a[i], b[j]),
/// or min(a[i], b[j] + k) when skewed, over i + j = k.
///
/// Throws invalid-input, or too-large past the time or memory limit.
std::vector<std::int64_t> convolve(ConvolutionKind kind, std::vector<std::int64_t> a,
                                   std::vector<std::int64_t> b, const Options& options);

/// The trace of `convolve`. It ends by setting each entry of the result beside its definition.
Replay convolution_steps(ConvolutionKind kind, std::vector<std::int64_t> a,
                         std::vector<std::int64_t> b, Options options);

}  // namespace tardy
