/// The (max,min)-convolution: C[k] is the greatest min(A[i], B[j]) over i + j = k.
///
/// Sort all entries from the greatest down, and cut them into about sqrt(n) groups. After each
/// group, one polynomial product tells which k have a pair among the entries so far. For a k that
/// is new, C[k] is the first entry of that group whose partner came before it.
///
/// Time O(n sqrt(n log n)), memory O(n).
///
/// Source: Kosaraju's bound, as cited by Bringmann, Fischer, Hermelin, Shabtay and Wellnitz.
#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// By the method that the monitor's options ask for. Neither vector is empty. `meaning` tells the
/// reader of a trace what the two vectors are to the caller.
Entries max_min_convolution(EntrySpan a, EntrySpan b, Monitor& monitor,
                            std::string_view meaning = {});

/// Forecasts for the paper's method, in WebAssembly.
double max_min_ns(double a_size, double b_size, double groups) noexcept;
double max_min_bytes(double a_size, double b_size) noexcept;

}  // namespace tardy
