#include "tardy/convolution/product.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/convolution/fourier_kernel.hpp"

namespace tardy {
namespace {

/// A transform this many times as long as the shorter operand wastes little on overlap.
constexpr double kLongestTransform = 16;
/// No memory holds a transform of this size, so forecasts need not look further.
constexpr double kBeyondReach = 0x1p62;

struct Plan {
  double transform = 0;
  double piece = 0;
  double ns = INFINITY;
};

Plan cheapest_plan(double longer, double shorter) noexcept {
  Plan best;
  double power = FourierProduct::kLeastSize;
  for (int levels = 5; power < kBeyondReach; ++levels, power *= 2) {
    for (const double size : {power, 1.5 * power}) {
      const double room = size - shorter + 1;
      const double piece = room >= longer ? longer : 2 * std::floor(room / 2);
      if (piece <= 0) continue;
      const double ns = std::ceil(longer / piece) * (size * (0.55 * levels + 3) + 100);
      if (ns < best.ns) best = {size, piece, ns};
      if (piece == longer || 2 * size > kLongestTransform * shorter) return best;
    }
  }
  return best;
}

}  // namespace

std::vector<std::uint32_t> polynomial_product(const BitSet& a, const BitSet& b, Monitor& monitor) {
  if (a.size() < b.size()) return polynomial_product(b, a, monitor);
  if (b.size() == 0) return {};
  const Plan plan = cheapest_plan(static_cast<double>(a.size()), static_cast<double>(b.size()));
  const auto piece = static_cast<Index>(plan.piece);
  FourierProduct product(static_cast<std::size_t>(plan.transform), monitor);
  std::vector<std::uint32_t> coefficients(a.size() + b.size() - 1);
  for (Index first = 0; first < a.size(); first += piece) {
    product.add(a, first, std::min(piece, a.size() - first), b, coefficients.data() + first);
  }
  return coefficients;
}

double product_ns(double a_size, double b_size) noexcept {
  constexpr double kSetUpNs = 400;
  return kSetUpNs + cheapest_plan(std::max(a_size, b_size), std::min(a_size, b_size)).ns;
}

double product_bytes(double a_size, double b_size) noexcept {
  const double transform = std::min(std::exp2(std::ceil(std::log2(a_size + b_size))),
                                    kLongestTransform * std::min(a_size, b_size));
  return FourierProduct::kBytesPerEntry * transform + sizeof(std::uint32_t) * (a_size + b_size);
}

}  // namespace tardy
