#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "support/expectations.hpp"

namespace tardy::testing {
namespace {

double value_at(const Frame& frame, const CellAddress& cell) {
  return frame.panel(cell.panel).cell(cell.row, cell.column);
}

double start_of(Operator operation) {
  if (operation == Operator::min) return INFINITY;
  if (operation == Operator::max) return -INFINITY;
  return operation == Operator::sum ? 0 : 1;
}

double combine(Operator operation, double a, double b) {
  if (operation == Operator::min) return std::min(a, b);
  if (operation == Operator::max) return std::max(a, b);
  return operation == Operator::sum ? a + b : a * b;
}

bool has_mark(const Step& step, const CellAddress& cell, Role role) {
  return std::any_of(step.marks.begin(), step.marks.end(),
                     [&](const Mark& mark) { return mark.role == role && mark.cell == cell; });
}

void expect_derived(const Frame& frame, const Derivation& how) {
  double value = start_of(how.outer);
  for (const std::vector<Term>& option : how.options) {
    double candidate = start_of(how.inner);
    for (const Term& term : option) {
      const double read = term.cell ? value_at(frame, *term.cell) : 0;
      EXPECT_FALSE(std::isnan(read)) << "A cell is read before it is written.";
      EXPECT_TRUE(!term.cell || has_mark(frame.step, *term.cell, Role::read));
      candidate = combine(how.inner, candidate, read + term.plus);
    }
    value = combine(how.outer, value, candidate);
  }
  const auto written = std::find_if(frame.step.marks.begin(), frame.step.marks.end(),
                                    [](const Mark& mark) { return mark.role == Role::written; });
  ASSERT_NE(written, frame.step.marks.end());
  EXPECT_EQ(value_at(frame, written->cell), value);
}

void expect_sound_frame(const Frame& frame, Index index) {
  const Step& step = frame.step;
  SCOPED_TRACE(text("step {}: {}", index, step.caption));
  EXPECT_FALSE(step.caption.empty());
  EXPECT_EQ(step.caption.find("{}"), std::string::npos);
  EXPECT_TRUE(step.line >= 0 && step.line < static_cast<int>(step.code->lines.size()));
  EXPECT_FALSE(frame.panels.empty());
  for (const Mark& mark : step.marks) {
    const Panel& panel = frame.panel(mark.cell.panel);
    ASSERT_TRUE(mark.cell.row >= 0 && mark.cell.row < panel.rows) << panel.id;
    ASSERT_TRUE(mark.cell.column >= 0 && mark.cell.column < panel.columns) << panel.id;
    if (mark.role != Role::written) continue;
    EXPECT_FALSE(std::isnan(value_at(frame, mark.cell))) << panel.id;
    if (panel.origin) {
      EXPECT_EQ(panel.origin(mark.cell.row, mark.cell.column).step, index) << panel.id;
    }
  }
  if (step.derivation) expect_derived(frame, *step.derivation);
}

/// The caption, the marks and a corner of every panel.
std::string look_of(const Frame& frame) {
  std::string look = text("{} {}", frame.step.line, frame.step.caption);
  for (const Mark& mark : frame.step.marks) {
    look += text(" {}[{}][{}]", mark.cell.panel, mark.cell.row, mark.cell.column);
  }
  for (const Panel& panel : frame.panels) {
    look += text("\n{} {} {}:", panel.title, panel.rows, panel.columns);
    const Index columns = std::min<Index>(panel.columns, 8);
    for (Index column = 0; column < columns && panel.column_label; ++column) {
      look += panel.column_label(column);
    }
    for (Index row = 0; row < std::min<Index>(panel.rows, 8); ++row) {
      if (panel.row_label) look += panel.row_label(row);
      if (panel.row_job) look += std::to_string(panel.row_job(row));
      for (Index column = 0; column < columns; ++column) {
        const double value = panel.cell(row, column);
        look.append(reinterpret_cast<const char*>(&value), sizeof value);
      }
    }
  }
  return look;
}

void expect_nested_stages(const Replay& replay) {
  std::vector<Stage> open;
  for (const Stage& stage : replay.stages()) {
    EXPECT_FALSE(stage.title.empty());
    ASSERT_LE(stage.depth, static_cast<int>(open.size())) << stage.title;
    open.resize(stage.depth);
    EXPECT_GE(stage.first, open.empty() ? 0 : open.back().first) << stage.title;
    EXPECT_LE(stage.last, open.empty() ? replay.length() - 1 : open.back().last) << stage.title;
    open.push_back(stage);
  }
}

}  // namespace

void expect_sound_trace(Replay& replay, Index most) {
  ASSERT_GT(replay.length(), 0);
  expect_nested_stages(replay);
  const Index count = std::min(most, replay.length());
  const auto index_of = [&](Index k) {
    return count == 1 ? 0 : k * (replay.length() - 1) / (count - 1);
  };
  std::vector<std::string> looks(count);
  for (Index k = 0; k < count && !::testing::Test::HasFailure(); ++k) {
    replay.at(index_of(k), [&](const Frame& frame) {
      expect_sound_frame(frame, index_of(k));
      looks[k] = look_of(frame);
    });
  }
  // Backwards, by single steps and by jumps in turn.
  for (Index k = count - 1; k >= 0 && !::testing::Test::HasFailure(); k -= k % 2 == 0 ? 1 : 7) {
    replay.at(index_of(k), [&](const Frame& frame) {
      EXPECT_TRUE(look_of(frame) == looks[k]) << "Step " << index_of(k) << " changed.";
    });
  }
}

}  // namespace tardy::testing
