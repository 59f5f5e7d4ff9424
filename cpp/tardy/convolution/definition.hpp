/// The (max,min)-convolution and its skewed form as they are defined, which is also their naive
/// method: C[k] is the greatest min(A[i], B[j]), or min(A[i], B[j] + k), over i + j = k.
#pragma once

#include <algorithm>
#include <span>

#include "tardy/run/monitor.hpp"

namespace tardy {

/// Integers below 2^53 in size, kInfinity or -kInfinity.
using Entries = std::vector<std::int64_t>;
using EntrySpan = std::span<const std::int64_t>;

/// A sum in which minus infinity stays what it is.
inline std::int64_t shifted_entry(std::int64_t entry, std::int64_t by) noexcept {
  return entry <= -kInfinity ? entry : entry + by;
}

/// The pairs A[i], B[k - i] + skew behind one entry of a result.
struct Pairs {
  EntrySpan a;
  EntrySpan b;
  Index k = 0;
  std::int64_t skew = 0;

  Index first() const noexcept { return std::max<Index>(0, k + 1 - static_cast<Index>(b.size())); }
  Index last() const noexcept { return std::min(k, static_cast<Index>(a.size()) - 1); }
  std::int64_t value(Index i) const noexcept {
    return std::min(a[i], shifted_entry(b[k - i], skew));
  }
  /// The least i with the greatest value.
  Index best() const noexcept;
};

/// Tries every pair, two at a time. Neither vector is empty. Time O(|a| |b|).
Entries by_definition(EntrySpan a, EntrySpan b, bool skewed, Monitor& monitor);

/// A forecast for `by_definition`, in WebAssembly. Minus infinity in `a` costs nothing.
inline double definition_ns(double a_finite, double b_size) noexcept {
  return a_finite * (20 + 0.4 * b_size);
}

inline double definition_ns(EntrySpan a, EntrySpan b) noexcept {
  return definition_ns(static_cast<double>(a.size() - std::count(a.begin(), a.end(), -kInfinity)),
                       static_cast<double>(b.size()));
}

}  // namespace tardy
