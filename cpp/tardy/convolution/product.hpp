/// The exact product of two polynomials whose coefficients are 0 or 1.
///
/// Time O(n log m) and memory O(n) for lengths n >= m: the longer one is cut into pieces, and each
/// piece takes one fast Fourier transform.
#pragma once

#include "tardy/convolution/bit_set.hpp"
#include "tardy/run/monitor.hpp"

namespace tardy {

/// Coefficient k counts the members x of `a` and y of `b` with x + y = k. There are
/// `a.size() + b.size() - 1` of them, or none if a size is 0.
std::vector<std::uint32_t> polynomial_product(const BitSet& a, const BitSet& b, Monitor& monitor);

/// A forecast for operands of these sizes, in WebAssembly.
double product_ns(double a_size, double b_size) noexcept;
/// The most memory that a product takes, for operands of at most these sizes.
double product_bytes(double a_size, double b_size) noexcept;

}  // namespace tardy
