/// One row of Lawler and Moore's table, sixteen bytes at a time.
#pragma once

#include <cstddef>

namespace tardy {

/// Fills `row[0..last]` for a job of length `p` and weight `w` that is due at `due <= last`.
/// `Cell` is std::uint16_t, std::uint32_t or double, and must hold the total weight.
template <class Cell>
void lawler_moore_row(const Cell* above, Cell* row, std::size_t last, std::size_t p,
                      std::size_t due, Cell w) noexcept;

}  // namespace tardy
