#include <gtest/gtest.h>

#include "convolution/reference.hpp"
#include "support/expectations.hpp"

namespace tardy::testing {
namespace {

void expect_true_steps(ConvolutionKind kind, const Entries& a, const Entries& b,
                       ConvolutionMethod method) {
  SCOPED_TRACE(join(a) + " and " + join(b));
  Replay replay = convolution_steps(kind, a, b, {.convolution = method});
  expect_sound_trace(replay, 300);
  const Entries expected = reference(kind, a, b);
  replay.at(replay.length() - 1, [&](const Frame& frame) {
    EXPECT_TRUE(frame.step.caption.ends_with("what the definition gives."));
    for (Index k = 0; k < static_cast<Index>(expected.size()); ++k) {
      EXPECT_EQ(frame.panel("result").cell(0, k), cell_value(expected[k]));
      EXPECT_EQ(frame.panel("result").cell(1, k), cell_value(expected[k]));
    }
  });
}

TEST(ConvolutionSteps, EndWithTheResultBesideItsDefinition) {
  Random random(1);
  for (int round = 0; round < 24 && !HasFailure(); ++round) {
    const ConvolutionMethod method = round % 4 == 0 ? kMethods[1] : kMethods[0];
    const Entries a = varied_vector(random, 6);
    const Entries b = varied_vector(random, 6);
    expect_true_steps(ConvolutionKind::max_min, a, b, method);
    expect_true_steps(ConvolutionKind::skewed, a, b, method);
    const Entries set = random_entries(random, round % 6, 0, 12);
    expect_true_steps(ConvolutionKind::sumset, set, random_entries(random, 4, 0, 9), method);
  }
  expect_true_steps(ConvolutionKind::sumset, {1000, 3000}, {7, 1007, 5007}, kMethods[0]);
  expect_true_steps(ConvolutionKind::sumset, {1, kMaxEntry}, {0, 5, 9}, kMethods[2]);
}

/// The cells of the operands that the step behind an entry of the last result reads.
std::set<std::pair<Index, Index>> cells_behind(Replay& replay, Index step, Index column) {
  Index origin = 0;
  replay.at(step,
            [&](const Frame& frame) { origin = frame.panel("result").origin(0, column).step; });
  std::set<std::pair<Index, Index>> cells;
  replay.at(origin, [&](const Frame& frame) {
    for (const Mark& mark : frame.step.marks) {
      if (mark.cell.panel == "operands") cells.insert({mark.cell.row, mark.cell.column});
    }
  });
  return cells;
}

TEST(ConvolutionSteps, AnEntryLeadsToThePairsBehindIt) {
  using Cells = std::set<std::pair<Index, Index>>;
  const Options paper{.convolution = ConvolutionMethod::paper};
  Replay sumset = convolution_steps(ConvolutionKind::sumset, {0, 2, 3}, {1, 4, 5}, paper);
  const Index computed = sumset.stages().back().first - 1;
  EXPECT_EQ(cells_behind(sumset, computed, 7), (Cells{{0, 2}, {1, 5}, {0, 3}, {1, 4}}));
  EXPECT_EQ(cells_behind(sumset, computed, 2), Cells{});

  Replay max_min = convolution_steps(ConvolutionKind::max_min, {5, 1, 7}, {2, 6}, paper);
  for (const Index step : {max_min.stages().back().first - 1, max_min.length() - 1}) {
    EXPECT_EQ(cells_behind(max_min, step, 2), (Cells{{0, 1}, {1, 1}, {0, 2}, {1, 0}}));
  }
}

}  // namespace
}  // namespace tardy::testing
