/// The skewed (max,min)-convolution: C[k] is the greatest min(A[i], B[j] + k) over i + j = k.
///
/// Divided by a power of two above 2n, the skew vanishes and a (max,min)-convolution is left. Each
/// finer level doubles the last result, which is then at most 2 too low, and corrects it. An index
/// with at most n^(3/4) entries in that range is light, and tries them all. The heavy ones have
/// only O(n^(1/4)) values among their entries, and each value takes one (max,min)-convolution.
///
/// Time Õ(n^(7/4)), memory O(n).
///
/// Source: Bringmann, Fischer, Hermelin, Shabtay and Wellnitz, Section 5.
#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// By the method that the monitor's options ask for. Neither vector is empty or holds kInfinity.
Entries skewed_convolution(EntrySpan a, EntrySpan b, Monitor& monitor);

/// The paper's method, with any limit in place of n^(3/4). The result does not depend on it.
Entries skewed_by_levels(EntrySpan a, EntrySpan b, Index light_limit, Monitor& monitor);

double skewed_bytes(double a_size, double b_size) noexcept;

}  // namespace tardy
