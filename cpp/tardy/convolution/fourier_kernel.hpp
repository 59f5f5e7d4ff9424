/// Products modulo x^n + 1 by a fast Fourier transform in doubles, two numbers at a time.
///
/// A real polynomial modulo x^n + 1 is a complex one modulo x^(n/2) - i. A modulus x^4m - u^4 has
/// the factors x^m - u, x^m + u, x^m - iu and x^m + iu, so a product splits into four of a quarter
/// the size. One recursion splits both operands, multiplies and joins, which keeps the work in the
/// cache and needs no bit reversal.
///
/// Rounding moves a coefficient by at most about 3 log2(n) e sqrt(|A| |B|), where e is the error of
/// a root of unity and of one butterfly, and |A| and |B| count the ones of the operands. Here e is
/// below 2^-43, so up to n = 2^32 the total is below 1/16, and the nearest integer is exact.
#pragma once

#include <memory>

#include "tardy/convolution/bit_set.hpp"
#include "tardy/run/monitor.hpp"

namespace tardy {

class FourierProduct {
 public:
  static constexpr std::size_t kLeastSize = 32;
  static constexpr double kBytesPerEntry = 17;

  /// `size` is a power of two or three times one, and at least kLeastSize.
  FourierProduct(std::size_t size, Monitor& monitor);
  ~FourierProduct();

  /// Multiplies `b` by the `length` entries of `a` from `first` on, and adds the coefficients to
  /// `out`. There must be at most `size` of them, and `first` must be even. Throws Interrupted.
  void add(const BitSet& a, Index first, Index length, const BitSet& b, std::uint32_t* out);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace tardy
