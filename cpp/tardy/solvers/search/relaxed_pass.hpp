/// The best that one machine can do with the copies if a task may run more than once.
///
/// B[b][t] is the greatest gain from the blocks b, b + 1, ... on a machine that is free from cell
/// t. It is a Lawler-Moore pass that runs backwards, so its rows also bound the completions of a
/// partial schedule. Only the rows between blocks are stored; those inside one are made on demand.
#pragma once

#include <span>
#include <vector>

#include "tardy/solvers/search/copies.hpp"
#include "tardy/solvers/search/rows.hpp"

namespace tardy::search {

/// The gains of all tasks add up to less than this, so that no block can overflow a Value.
inline constexpr Value kMostGain = 1 << 29;

class RelaxedPass {
 public:
  explicit RelaxedPass(Monitor& monitor) : monitor_(monitor) {}

  /// Fills the table for a gain of at least 0 for each task. Both arguments must outlive the
  /// queries below. False if the gains grow too large for a Value.
  bool run(const Copies& copies, std::span<const Value> gains);

  Value best() const noexcept { return best_; }

  /// B[block + 1][cell], for a machine that has run only blocks up to this one.
  Value after(int block, int cell) const noexcept {
    const Row& row = rows_[block];
    return table_[row.offset + std::clamp(cell, row.first, row.last) - row.first];
  }

  /// No machine is busy past this cell with the blocks up to this one.
  int last_cell(int block) const noexcept { return rows_[block].last; }

  /// Prepares `through` for the copies of one block, and starts from cell `from` on.
  void open(int block, int from);

  /// The greatest gain from this copy on, if it starts in this cell of its window.
  Value through(int copy, int cell) const noexcept { return inside_[offsets_[copy] + cell]; }

  /// Appends the copies of the opened block that gain `value` from `cell` on. Returns their end.
  int follow(int block, int cell, Value value, std::vector<int>& path) const;

  /// The copies that gain `best()`, in order.
  const std::vector<int>& best_path();

  /// Cuts from the ends of each window the starts through which no machine gains `needed`. Takes
  /// the copies of the last run, and leaves them to be compacted.
  void narrow(Copies& copies, std::int64_t needed);

 private:
  struct Row {
    int offset = 0;
    int first = 0;
    int last = 0;
  };

  void lay_out();
  int sweep(int block, int from, bool keep) noexcept;
  int reserve_inside(int block, int from) noexcept;
  void narrow_block(Copies& copies, int block, std::int64_t needed) noexcept;

  Monitor& monitor_;
  const Copies* copies_ = nullptr;
  std::span<const Value> gains_;
  Value best_ = 0;
  std::int64_t work_ = 0;
  std::vector<Row> rows_;
  std::vector<Value> table_;
  std::vector<Value> between_;  ///< The row between two blocks, by cell.
  std::vector<Value> within_;   ///< The row inside a block, by cell.
  std::vector<Value> forward_;  ///< As `within_`, for the gain up to a cell.
  std::vector<Value> inside_;
  std::vector<int> offsets_;  ///< By copy, into `inside_`.
  std::vector<int> path_;
};

}  // namespace tardy::search
