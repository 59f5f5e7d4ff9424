#include "tardy/milp/exact/lattice.hpp"

#include <cstdint>
#include <cstdlib>

namespace tardy::milp {
namespace {

constexpr std::int64_t kMostCells = 1 << 18;
constexpr std::int64_t kLargest = std::int64_t{1} << 62;

/// Integer equations, by column. The last column holds the right sides.
struct Equations {
  int height = 0;
  int width = 0;
  std::vector<std::int64_t> cells;

  std::int64_t& at(int row, int column) noexcept { return cells[column * height + row]; }

  /// Takes as many of column `source` off `target` as its entry in `row` allows. This keeps the set
  /// of integer combinations. False on overflow.
  bool reduce(int row, int target, int source) noexcept {
    const std::int64_t times = at(row, target) / at(row, source);
    for (int below = row; below < height && times != 0; ++below) {
      if (at(below, source) == 0) continue;
      const Wide value = at(below, target) - Wide{times} * at(below, source);
      if (value > kLargest || value < -kLargest) return false;
      at(below, target) = static_cast<std::int64_t>(value);
    }
    return true;
  }
};

/// The fixed rows over the free variables, each measured from its lower bound. Empty if too large.
Equations fixed_rows(const Model& model, const Box& box) {
  Equations equations;
  std::vector<int> column_of(model.width(), -1);
  std::vector<int> rows;
  for (int row = 0; row < model.height(); ++row) {
    if (box.width(model.width() + row) != 0) continue;
    bool has_free = false;
    for (const Entry& entry : model.rows()[row].entries) {
      if (box.width(entry.variable) == 0) continue;
      has_free = true;
      if (column_of[entry.variable] < 0) column_of[entry.variable] = equations.width++;
    }
    if (has_free) rows.push_back(row);
  }
  equations.height = static_cast<int>(rows.size());
  if (std::int64_t{equations.height} * equations.width > kMostCells) return {};
  equations.cells.resize(equations.height * (equations.width + 1));
  for (int index = 0; index < equations.height; ++index) {
    Wide side = box[model.width() + rows[index]].lower;
    for (const auto& [variable, coefficient] : model.rows()[rows[index]].entries) {
      side -= box[variable].lower * coefficient;
      if (column_of[variable] >= 0) equations.at(index, column_of[variable]) = coefficient;
    }
    if (side > kLargest || side < -kLargest) return {};
    equations.at(index, equations.width) = static_cast<std::int64_t>(side);
  }
  return equations;
}

}  // namespace

bool lacks_integer_solution(const Model& model, const Box& box, Monitor& monitor) {
  Equations equations = fixed_rows(model, box);
  const int sides = equations.width;
  for (int row = 0; row < equations.height; ++row) {
    // Euclid's algorithm on the columns leaves one entry in the row: the gcd.
    int pivot = -1;
    for (int column = 0; column < sides; ++column) {
      if (equations.at(row, column) == 0) continue;
      int other = column;
      if (pivot < 0 || std::abs(equations.at(row, other)) < std::abs(equations.at(row, pivot))) {
        std::swap(pivot, other);
      }
      while (other >= 0 && equations.at(row, other) != 0) {
        if (!equations.reduce(row, other, pivot)) return false;
        if (equations.at(row, other) != 0) std::swap(pivot, other);
      }
      monitor.tick(equations.height);
    }
    if (pivot >= 0) {
      if (!equations.reduce(row, sides, pivot)) return false;
      for (int below = row; below < equations.height; ++below) equations.at(below, pivot) = 0;
    }
    if (equations.at(row, sides) != 0) return true;
  }
  return false;
}

}  // namespace tardy::milp
