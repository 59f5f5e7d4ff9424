/// The steps of one sumset: the indicator vectors, their product, each sum, and the cut.
#pragma once

#include "tardy/convolution/load_space.hpp"
#include "tardy/convolution/story/panels.hpp"
#include "tardy/convolution/sumset.hpp"

namespace tardy {

struct SumsetOperands {
  std::string first_name;
  BitSet first;
  std::string second_name;
  BitSet second;
};

struct SumsetStory {
  SumsetFacts facts;
  LoadSpace space;
  /// Called only if a step of this story is on show. The sumset is then computed again.
  std::function<SumsetOperands()> operands;
  std::optional<Time> due = {};            ///< The date at which the sums are cut.
  std::optional<CellAddress> target = {};  ///< The caller's cell that the last step writes.

  Index length() const noexcept { return facts.members + (due ? 4 : 3); }
  void narrate(Monitor& monitor) const;
};

/// Counted from the story's first step: the step that shows the pairs behind `sum`, or that finds
/// it to have none. `sums` is the sumset before the cut.
Index step_of_sum(const BitSet& sums, Index sum) noexcept;

}  // namespace tardy
