// The table of the relaxed pass. Its cells are written from the last row up, each row from the
// left.
#include "tardy/solvers/search/story.hpp"

namespace tardy::search {
namespace {

/// No machine gets to a block later than the blocks before it can end.
int cells_in_row(const RelaxedPass& pass, Index row) noexcept {
  return row == 0 ? 1 : pass.last_cell(static_cast<int>(row) - 1) + 1;
}

Index cells_below(const RelaxedPass& pass, const Copies& copies, Index row) noexcept {
  Index cells = 0;
  while (++row < static_cast<Index>(copies.blocks.size())) cells += cells_in_row(pass, row);
  return cells;
}

Value value_at(const RelaxedPass& pass, Index row, Index cell) noexcept {
  return row == 0 ? pass.best() : pass.after(static_cast<int>(row) - 1, static_cast<int>(cell));
}

}  // namespace

Panel Story::table_panel(const Copies& copies, Index first_step, Index written) const {
  const RelaxedPass& pass = state_.pass;
  const auto blocks = static_cast<Index>(copies.blocks.size());
  Panel panel{"table", PanelKind::table,
              "B[b][t]: the most that one machine, free at t, gains from block b on", blocks + 1,
              cells_in_row(pass, blocks)};
  panel.cell = [=, this, &pass, &copies](Index row, Index cell) {
    if (cell >= cells_in_row(pass, row)) return kUnwritten;
    if (row < blocks && cells_below(pass, copies, row) + cell >= written) return kUnwritten;
    return in_weight(value_at(pass, row, cell));
  };
  panel.row_job = [=, this, &copies](Index row) {
    if (row == blocks) return -1;
    return state_.problem.tasks[copies.list[copies.blocks[row].anchor].task].job;
  };
  panel.row_label = [=, this, &copies](Index row) {
    if (row == blocks) return text("{} end", row);
    return text("{} {}", row, name(copies.list[copies.blocks[row].anchor].task));
  };
  if (first_step >= 0) {
    panel.origin = [=, &pass, &copies](Index row, Index cell) {
      return Origin{first_step + (row == blocks ? 0 : 1 + cells_below(pass, copies, row) + cell)};
    };
  }
  panel.row_title = "block b";
  panel.column_title = copies.shift == 0 ? "t" : text("t, in steps of {}", Time{1} << copies.shift);
  return panel;
}

void Story::tell_table(const Copies& copies, Index& written) const {
  const Scope stage = trace_.stage("The first pass, cell by cell");
  written = 0;
  trace_.step([&](Step& step) {
    step.say(5,
             "A pass finds the most that one machine can gain if each block is run or skipped in "
             "turn, with no memory of which jobs have run. After the last block there is nothing "
             "to gain, so row {} is 0.",
             copies.blocks.size());
  });
  trace_.steps(cells_below(state_.pass, copies, -1), [&](Index k, Step& step) {
    written = k + 1;
    int block = static_cast<int>(copies.blocks.size()) - 1;
    while (k >= cells_in_row(state_.pass, block)) k -= cells_in_row(state_.pass, block--);
    tell_cell(step, copies, block, static_cast<int>(k));
  });
}

void Story::tell_cell(Step& step, const Copies& copies, int block, int cell) const {
  RelaxedPass& pass = state_.pass;
  const auto [begin, anchor] = copies.blocks[block];
  pass.open(block, cell);
  Value running = -1;
  for (int c = begin; c <= anchor; ++c) {
    const Copy& copy = copies.list[c];
    if (cell <= copy.last) running = std::max(running, pass.through(c, std::max(cell, copy.first)));
  }
  const Value skipping = pass.after(block, cell);
  Derivation how{Operator::max, Operator::sum, {{{CellAddress{"table", block + 1, cell}}}}};
  if (running < 0) {
    step.say(5, "B[{}][{}] = B[{}][{}] = {}: it is too late to start {}.", block, cell, block + 1,
             cell, in_weight(skipping), name(copies.list[anchor].task));
  } else {
    std::vector<int> path;
    const int end = pass.follow(block, cell, running, path);
    const double gain = in_weight(running - pass.after(block, end));
    how.options.push_back({{CellAddress{"table", block + 1, end}, gain}});
    step.say(5, "B[{}][{}] = max(B[{}][{}], {} + B[{}][{}]) = max({}, {}) = {}: {} {}.", block,
             cell, block + 1, cell, gain, block + 1, end, in_weight(skipping), in_weight(running),
             in_weight(std::max(skipping, running)), running > skipping ? "run" : "skip",
             names(copies, path));
  }
  step.derive({"table", block, cell}, std::move(how), running > skipping ? 1 : 0);
}

}  // namespace tardy::search
