/// A dynamic program that decides one task a row, each row from the row above alone.
///
/// The algorithm gives its recurrence twice over: a kernel that fills a row at full speed, and the
/// choices behind one cell. `Table` fills and traces back with them, and `run_table` turns
/// them into one step a cell. The trace tests check that the two agree.
#pragma once

#include <string>
#include <vector>

#include "tardy/model/tasks.hpp"
#include "tardy/trace/step.hpp"

namespace tardy {

/// One way to reach a cell: the value of `from` in the row above, plus `plus`.
struct Choice {
  Index from = 0;
  std::int64_t plus = 0;
  bool early = false;  ///< Whether the row's task is early this way.
  int place = 0;       ///< For the algorithm's own use: a machine, a segment.
};

/// The winning choice in one row of a traceback.
struct Decision {
  Index row = 0;
  Index column = 0;
  Choice choice;
};

/// A cell with everything that decided it.
struct CellStory {
  Index row = 0;
  Index column = 0;
  std::int64_t value = 0;
  std::vector<Choice> choices;
  std::vector<std::int64_t> candidates;  ///< What each choice gives.
  int winner = -1;                       ///< The first best choice, or -1 if none is finite.
};

/// The words around a table.
struct TableText {
  std::string symbol;  ///< "F", for cells named F[j][t].
  std::string title;
  std::string column_title;
  std::string introduction;  ///< The caption of the first step, which points at line 0.
  int first_row_line = 0;
  int answer_line = 0;
  int traceback_line = 0;
  std::vector<Axis> axes = {};
};

/// Owns all its data, since a trace keeps it between replays.
class Recurrence {
 public:
  virtual ~Recurrence() = default;

  /// Row j, from 1, decides `tasks()[j - 1]`.
  virtual const std::vector<Task>& tasks() const noexcept = 0;
  virtual Index columns() const noexcept = 0;
  virtual bool minimises() const noexcept = 0;

  /// A row is this many bytes, aligned to 8, in any layout that the three functions below share.
  virtual std::size_t row_bytes() const noexcept = 0;
  virtual void first_row(void* row) const noexcept = 0;
  virtual void next_row(Index j, const void* above, void* row) const noexcept = 0;
  /// An unreachable cell is kInfinity when minimising, and -kInfinity when maximising.
  virtual std::int64_t value(const void* row, Index column) const noexcept = 0;

  /// The ways to reach cell (j, column), for j >= 1. The first wins a tie.
  virtual std::vector<Choice> choices(Index j, Index column) const = 0;
  /// The column of the last row that holds the optimum.
  virtual Index best_column(const void* last_row) const noexcept = 0;
  /// The total weight of the early tasks behind a cell of the last row.
  virtual Weight early_weight(Index column, std::int64_t value) const noexcept = 0;
  /// Places the early tasks, given in row order. By default in that order on one machine.
  virtual Schedule schedule(std::span<const Decision> early) const;

  virtual TableText words() const = 0;
  /// By default the number.
  virtual std::string column_label(Index column) const;
  /// Sets the line and the caption for a cell of row 1 or later. `job` names the row's task.
  virtual void describe(const CellStory& cell, const std::string& job, Step& step) const = 0;
  /// Why this cell of the last row holds the optimum.
  virtual std::string describe_answer(Index column, std::int64_t value) const = 0;
};

}  // namespace tardy
