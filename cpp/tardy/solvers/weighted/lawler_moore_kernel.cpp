#include "tardy/solvers/weighted/lawler_moore_kernel.hpp"

#include <algorithm>
#include <cstdint>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace tardy {
namespace {

#ifdef __wasm_simd128__
v128_t splat(std::uint16_t value) noexcept { return wasm_u16x8_splat(value); }
v128_t splat(std::uint32_t value) noexcept { return wasm_u32x4_splat(value); }
v128_t splat(double value) noexcept { return wasm_f64x2_splat(value); }

template <class Cell>
v128_t better(v128_t late, v128_t w, v128_t early) noexcept {
  if constexpr (sizeof(Cell) == 2) return wasm_u16x8_min(wasm_i16x8_add(late, w), early);
  if constexpr (sizeof(Cell) == 4) return wasm_u32x4_min(wasm_i32x4_add(late, w), early);
  return wasm_f64x2_pmin(wasm_f64x2_add(late, w), early);
}
#endif

/// row[t] = min(late[t] + w, early[t]) for t < size.
template <class Cell>
void take_better(const Cell* late, const Cell* early, Cell* row, std::size_t size,
                 Cell w) noexcept {
  std::size_t t = 0;
#ifdef __wasm_simd128__
  constexpr std::size_t kVectors = 8;
  constexpr std::size_t kCells = kVectors * sizeof(v128_t) / sizeof(Cell);
  const v128_t weights = splat(w);
  for (; t + kCells <= size; t += kCells) {
    const auto* late_vectors = reinterpret_cast<const v128_t*>(late + t);
    const auto* early_vectors = reinterpret_cast<const v128_t*>(early + t);
    auto* row_vectors = reinterpret_cast<v128_t*>(row + t);
    for (std::size_t v = 0; v < kVectors; ++v) {
      wasm_v128_store(row_vectors + v, better<Cell>(wasm_v128_load(late_vectors + v), weights,
                                                    wasm_v128_load(early_vectors + v)));
    }
  }
#endif
  for (; t < size; ++t) row[t] = std::min<Cell>(late[t] + w, early[t]);
}

}  // namespace

template <class Cell>
void lawler_moore_row(const Cell* above, Cell* row, std::size_t last, std::size_t p,
                      std::size_t due, Cell w) noexcept {
  const std::size_t first_fit = std::min(p, due + 1);
  for (std::size_t t = 0; t < first_fit; ++t) row[t] = above[t] + w;
  take_better(above + first_fit, above, row + first_fit, due + 1 - first_fit, w);
  const Cell at_due = row[due];
  for (std::size_t t = due + 1; t <= last; ++t) row[t] = at_due;
}

template void lawler_moore_row(const std::uint16_t*, std::uint16_t*, std::size_t, std::size_t,
                               std::size_t, std::uint16_t) noexcept;
template void lawler_moore_row(const std::uint32_t*, std::uint32_t*, std::size_t, std::size_t,
                               std::size_t, std::uint32_t) noexcept;
template void lawler_moore_row(const double*, double*, std::size_t, std::size_t, std::size_t,
                               double) noexcept;

}  // namespace tardy
