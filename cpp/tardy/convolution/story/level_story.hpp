/// The steps of a skewed convolution, level by level.
#pragma once

#include "tardy/convolution/level.hpp"
#include "tardy/convolution/story/panels.hpp"

namespace tardy {

/// The (max,min)-convolution that one value of a sparsified vector takes.
struct HeavyValue {
  std::int64_t value = 0;
  std::vector<int> asking = {};  ///< The heavy indices that have it among their candidates.
  Entries indicator = {};
  Entries partners = {};  ///< By k, the greatest partner that an entry of this value has.
  std::vector<int> accepted = {};
};

/// Tells how the vectors of the level without a skew come about.
void tell_top_level(const Level& level, Tracer trace);

/// The stage of any other level. Each method tells what has just been done to the level.
class LevelStory {
 public:
  LevelStory(const Level& level, Tracer trace);

  void approximated() const;
  void tried_light(const Side& side);
  void sparsified(const Side& side, EntrySpan values);
  void indicated(const Side& side, const HeavyValue& heavy) const;
  void accepted(const Side& side, const HeavyValue& heavy);
  void combined();

 private:
  struct SideSteps {
    Index classified = kNotYet;
    std::vector<Index> best;
  };

  void describe_classes(const Side& side, Step& step) const;
  void describe_light(const Side& side, int k, Step& step) const;
  void describe_entry(Index k, Step& step) const;
  Panel result_panel() const;
  Panel work_panel(const Side& side, const HeavyValue* heavy) const;

  const Level& level_;
  Tracer trace_;
  Index first_step_;
  Index first_entry_step_ = kNotYet;
  std::array<SideSteps, 2> steps_;
  Scope stage_;
  Scope operands_shown_;
  Scope result_shown_;
};

}  // namespace tardy
