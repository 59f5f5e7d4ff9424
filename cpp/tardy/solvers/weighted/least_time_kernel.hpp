/// One row of a table of least times, sixteen bytes at a time.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tardy {

/// The row is cut into blocks of `block` cells, and an early job moves `shift` cells to the right
/// within its block.
struct RowShape {
  std::size_t size = 0;
  std::size_t block = 0;
  std::size_t shift = 0;
};

/// row[v] = min(above[v], above[v - shift] + p), the second only where it is at most `due`.
/// `Cell` is std::int32_t or double, and must hold any cell plus `p`.
template <class Cell>
void least_time_row(const Cell* above, Cell* row, const RowShape& shape, Cell p, Cell due) noexcept;

}  // namespace tardy
