/// What the stories of all convolutions share.
#pragma once

#include <string_view>

#include "tardy/trace/tracer.hpp"

namespace tardy {

// Every convolution uses these ids, so that its panels take the place of its caller's.
inline constexpr std::string_view kOperandsPanel = "operands";
inline constexpr std::string_view kWorkPanel = "work";
inline constexpr std::string_view kResultPanel = "result";

/// A step marks at most this many pairs or cells of one kind.
inline constexpr Index kMostMarks = 200;
/// The step of a cell that has not been written.
inline constexpr Index kNotYet = kInfinity;

inline CellAddress cell_of(std::string_view panel, Index row, Index column) {
  return {std::string(panel), row, column};
}

/// How a result compares with its definition.
inline const char* verdict(bool equal) noexcept {
  return equal ? "which is what the definition gives" : "which differs from the definition";
}

/// One row of a panel of vectors.
struct Strip {
  std::string label;
  std::vector<std::int64_t> values;
  Index written_at = -1;               ///< The step that wrote the row, or -1 for an input.
  std::vector<Index> cell_steps = {};  ///< The step that wrote each cell, where they differ.
};

/// Shows the cells that are written by step `now`, each with its origin.
Panel strip_panel(std::string_view id, std::string title, std::string_view column_title,
                  std::vector<Strip> strips, Index now);

}  // namespace tardy
