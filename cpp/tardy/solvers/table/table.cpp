#include "tardy/solvers/table/table.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/model/error.hpp"

namespace tardy {
namespace {

/// A table up to this size keeps every row.
constexpr double kSmallTableBytes = 1 << 20;

double spacing_for(double tasks, double row_bytes) noexcept {
  if ((tasks + 1) * row_bytes <= kSmallTableBytes || tasks < 6) return 1;
  return std::ceil(std::sqrt(tasks));
}

/// The checkpoints, then the rows between two of them.
double slots_for(double tasks, double spacing) noexcept {
  return std::floor(tasks / spacing) + spacing;
}

bool is_finite(std::int64_t value) noexcept { return value > -kInfinity && value < kInfinity; }

}  // namespace

double Table::bytes(double tasks, double row_bytes) noexcept {
  constexpr double kBytesPerTask = 2 * sizeof(Task) + 2 * sizeof(Decision);
  return slots_for(tasks, spacing_for(tasks, row_bytes)) * row_bytes + tasks * kBytesPerTask;
}

Table::Table(std::unique_ptr<const Recurrence> recurrence, Monitor& monitor)
    : recurrence_(std::move(recurrence)), row_words_((recurrence_->row_bytes() + 7) / 8) {
  const auto tasks = static_cast<double>(last_row());
  const double row_bytes = 8.0 * static_cast<double>(row_words_);
  monitor.reserve(bytes(tasks, row_bytes));
  const double spacing = spacing_for(tasks, row_bytes);
  spacing_ = static_cast<Index>(spacing);
  memory_.reset(
      new std::uint64_t[static_cast<std::size_t>(slots_for(tasks, spacing)) * row_words_]);

  const Index columns = recurrence_->columns();
  void* above = slot(0);
  recurrence_->first_row(above);
  for (Index j = 1; j <= last_row(); ++j) {
    // Between checkpoints two slots take turns, so that they stay in the cache.
    void* row = slot(j % spacing_ == 0 ? j : 1 + j % 2);
    recurrence_->next_row(j, above, row);
    above = row;
    monitor.set_fraction(static_cast<double>(j) / tasks / 2);
    monitor.tick(columns);
  }
  best_column_ = recurrence_->best_column(above);
  best_value_ = recurrence_->value(above, best_column_);
}

void* Table::slot(Index row) noexcept {
  const Index offset = row % spacing_;
  const Index index = offset == 0 ? row / spacing_ : last_row() / spacing_ + offset;
  return memory_.get() + static_cast<std::size_t>(index) * row_words_;
}

const void* Table::load(Index row) noexcept {
  const Index checkpoint = row - row % spacing_;
  if (row == checkpoint) return slot(row);
  if (newest_row_ < checkpoint || newest_row_ >= checkpoint + spacing_) newest_row_ = checkpoint;
  for (; newest_row_ < row; ++newest_row_) {
    recurrence_->next_row(newest_row_ + 1, slot(newest_row_), slot(newest_row_ + 1));
  }
  return slot(row);
}

std::int64_t Table::value(Index row, Index column) noexcept {
  return recurrence_->value(load(row), column);
}

CellStory Table::story(Index row, Index column) {
  CellStory cell{row, column, value(row, column), recurrence_->choices(row, column), {}};
  for (const Choice& choice : cell.choices) {
    const std::int64_t from = value(row - 1, choice.from);
    cell.candidates.push_back(is_finite(from) ? from + choice.plus : from);
    if (cell.winner < 0 && is_finite(from) && cell.candidates.back() == cell.value) {
      cell.winner = static_cast<int>(cell.candidates.size()) - 1;
    }
  }
  return cell;
}

std::vector<Decision> Table::trace_back(Index row, Index column, Monitor* monitor) {
  std::vector<Decision> path;
  for (Index j = row; j > 0; --j) {
    if (monitor != nullptr) {
      monitor->set_fraction(1 - static_cast<double>(j) / static_cast<double>(row) / 2);
      // Row by row, since a whole stretch between checkpoints can take seconds.
      if (j == row || j % spacing_ == 0) {
        for (Index i = j - (j - 1) % spacing_; i < j; ++i) {
          load(i);
          monitor->tick(recurrence_->columns());
        }
      }
    }
    const CellStory cell = story(j, column);
    if (cell.winner < 0) {
      throw Error(ErrorCode::internal, text("No choice gives the cell [{}][{}].", j, column));
    }
    path.push_back({j, column, cell.choices[cell.winner]});
    column = path.back().choice.from;
  }
  return path;
}

Schedule Table::schedule(std::span<const Decision> path) const {
  std::vector<Decision> early;
  std::copy_if(path.rbegin(), path.rend(), std::back_inserter(early),
               [](const Decision& decision) { return decision.choice.early; });
  return recurrence_->schedule(early);
}

}  // namespace tardy
