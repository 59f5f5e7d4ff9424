#include <cmath>

#include "tardy/convolution/definition.hpp"

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace tardy {
namespace {

/// c[j] = max(c[j], min(a, b[j] + skew)) for j < size.
void raise_row(double a, const double* b, double skew, double* c, std::size_t size) noexcept {
  std::size_t j = 0;
#ifdef __wasm_simd128__
  constexpr std::size_t kBlock = 16;
  const v128_t left = wasm_f64x2_splat(a);
  const v128_t skews = wasm_f64x2_splat(skew);
  for (; j + kBlock <= size; j += kBlock) {
    for (std::size_t v = 0; v < kBlock; v += 2) {
      const v128_t pair = wasm_f64x2_pmin(wasm_f64x2_add(wasm_v128_load(b + j + v), skews), left);
      wasm_v128_store(c + j + v, wasm_f64x2_pmax(wasm_v128_load(c + j + v), pair));
    }
  }
#endif
  for (; j < size; ++j) c[j] = std::max(c[j], std::min(a, b[j] + skew));
}

}  // namespace

Index Pairs::best() const noexcept {
  Index best = first();
  for (Index i = best + 1; i <= last(); ++i) best = value(i) > value(best) ? i : best;
  return best;
}

Entries by_definition(EntrySpan a, EntrySpan b, bool skewed, Monitor& monitor) {
  // Doubles hold these integers exactly, and WebAssembly has no minimum of 64-bit lanes.
  const double slope = skewed ? 1 : 0;
  std::vector<double> right(b.size());
  for (std::size_t j = 0; j < b.size(); ++j) {
    right[j] = cell_value(b[j]) + slope * static_cast<double>(j);
  }
  std::vector<double> greatest(a.size() + b.size() - 1, -INFINITY);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] <= -kInfinity) continue;
    raise_row(cell_value(a[i]), right.data(), slope * static_cast<double>(i), &greatest[i],
              b.size());
    monitor.tick(b.size());
  }
  Entries c(greatest.size());
  constexpr auto kEndless = static_cast<double>(kInfinity);
  for (std::size_t k = 0; k < c.size(); ++k) {
    c[k] = static_cast<std::int64_t>(std::clamp(greatest[k], -kEndless, kEndless));
  }
  return c;
}

}  // namespace tardy
