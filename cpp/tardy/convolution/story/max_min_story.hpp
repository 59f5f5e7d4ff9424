/// The steps of a (max,min)-convolution by sorted groups.
#pragma once

#include "tardy/convolution/bit_set.hpp"
#include "tardy/convolution/ranking.hpp"
#include "tardy/convolution/story/panels.hpp"

namespace tardy {

struct MaxMinState {
  EntrySpan a;
  EntrySpan b;
  const Ranking& ranking;
  BitSet in_a;  ///< The indices of A in the groups so far.
  BitSet in_b;
  std::vector<std::uint32_t> pairs;  ///< The product of the two.
  Entries c;
};

/// Each method tells what has just been done to the state.
class MaxMinStory {
 public:
  MaxMinStory(const MaxMinState& state, std::string_view meaning, Tracer trace);

  void sorted() const;
  void scanned(int group, std::span<const int> found);
  void finished();

 private:
  void describe_group(int group, std::span<const int> found, Step& step) const;
  void describe_entry(int group, int k, Step& step) const;
  Panel ranking_panel() const;
  Panel work_panel() const;

  const MaxMinState& state_;
  const Ranking& ranking_;
  Tracer trace_;
  Index group_step_ = kNotYet;
  std::vector<Index> entry_steps_;
  Scope operands_shown_;
  Scope work_shown_;
  Scope result_shown_;
  Scope ranking_shown_;
};

}  // namespace tardy
