#include "tardy/solvers/weighted/least_time_kernel.hpp"

#include <cstring>

namespace tardy {
namespace {

/// Serves single cells and vectors of them alike.
template <class Cells, class Cell>
Cells better(Cells late, Cells before, Cell p, Cell due) noexcept {
  const Cells early = before + p;
  return ((early <= due) & (early < late)) ? early : late;
}

template <class Cell>
void take_better(const Cell* late, const Cell* before, Cell* row, std::size_t size, Cell p,
                 Cell due) noexcept {
  using Vector [[gnu::vector_size(16)]] = Cell;
  constexpr std::size_t kLanes = sizeof(Vector) / sizeof(Cell);
  std::size_t v = 0;
#pragma GCC unroll 4
  for (; v + kLanes <= size; v += kLanes) {
    Vector lates;
    Vector befores;
    std::memcpy(&lates, late + v, sizeof(Vector));
    std::memcpy(&befores, before + v, sizeof(Vector));
    const Vector best = better(lates, befores, p, due);
    std::memcpy(row + v, &best, sizeof(Vector));
  }
  for (; v < size; ++v) row[v] = better(late[v], before[v], p, due);
}

}  // namespace

template <class Cell>
void least_time_row(const Cell* above, Cell* row, const RowShape& shape, Cell p,
                    Cell due) noexcept {
  const auto [size, block, shift] = shape;
  for (std::size_t first = 0; first < size; first += block) {
    for (std::size_t v = first; v < first + shift; ++v) row[v] = above[v];
    take_better(above + first + shift, above + first, row + first + shift, block - shift, p, due);
  }
}

template void least_time_row(const std::int32_t*, std::int32_t*, const RowShape&, std::int32_t,
                             std::int32_t) noexcept;
template void least_time_row(const double*, double*, const RowShape&, double, double) noexcept;

}  // namespace tardy
