#include "tardy/solvers/grid/most_weight.hpp"

#include <algorithm>

#include "tardy/solvers/table/table.hpp"

namespace tardy {

double MostWeightRecurrence::bytes(double rows, double columns) noexcept {
  return Table::bytes(rows, columns * sizeof(Weight));
}

void MostWeightRecurrence::first_row(void* row) const noexcept {
  // All the weights together cannot lift this to 0, so no kernel has to test for it.
  std::fill_n(static_cast<Weight*>(row), columns_, -kInfinity);
  *static_cast<Weight*>(row) = 0;
}

void MostWeightRecurrence::next_row(Index j, const void* above, void* row) const noexcept {
  std::copy_n(static_cast<const Weight*>(above), columns_, static_cast<Weight*>(row));
  make_early(tasks_[j - 1], static_cast<const Weight*>(above), static_cast<Weight*>(row));
}

std::int64_t MostWeightRecurrence::value(const void* row, Index column) const noexcept {
  const Weight weight = static_cast<const Weight*>(row)[column];
  return weight < 0 ? -kInfinity : weight;
}

Index MostWeightRecurrence::best_column(const void* last_row) const noexcept {
  const auto* row = static_cast<const Weight*>(last_row);
  return std::max_element(row, row + columns_) - row;
}

std::string MostWeightRecurrence::describe_answer(Index column, std::int64_t value) const {
  return text("W[{}][{}] = {} is the greatest entry of the last row: the most early weight.",
              tasks_.size(), column_label(column), value);
}

std::string MostWeightRecurrence::equation(const CellStory& cell) const {
  const auto name = [this](Index row, Index column) {
    return text("W[{}][{}]", row, column_label(column));
  };
  std::string terms = name(cell.row - 1, cell.column);
  if (cell.choices.size() > 1) {
    for (const Choice& choice : cell.choices) {
      if (choice.early) terms += text(", {} + {}", name(cell.row - 1, choice.from), choice.plus);
    }
    terms = text("max({}) = max({})", terms, join(cell.candidates));
  }
  return text("{} = {} = {}", name(cell.row, cell.column), terms, cell.value);
}

}  // namespace tardy
