#include "tardy/convolution/story/max_min_story.hpp"

#include "tardy/convolution/story/definition_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kRankingPanel = "sorted";
constexpr std::string_view kLines[] = {
    "sort the entries of A and B from the greatest down, into about √n groups",
    "for each group:",
    "  mark the entries so far; one polynomial product counts their pairs for each k",
    "  for each k that has its first pair now:",
    "    C[k] = the first entry of the group whose partner came before it",
    "return C, with −∞ for each k that never had a pair",
};
constexpr Listing kCode{"(max,min)-convolution", kLines};

Entries bits_of(const BitSet& set) {
  Entries bits(set.size());
  for (Index x = 0; x < set.size(); ++x) bits[x] = set.contains(x);
  return bits;
}

}  // namespace

MaxMinStory::MaxMinStory(const MaxMinState& state, std::string_view meaning, Tracer trace)
    : state_(state),
      ranking_(state.ranking),
      trace_(trace),
      entry_steps_(trace ? state.c.size() : 0, kNotYet),
      operands_shown_(trace.show([this, meaning] {
        return operands_panel(
            state_.a, state_.b,
            meaning.empty() ? "The two vectors" : text("Inside this (max,min) call, {}", meaning));
      })),
      work_shown_(trace.show([this] { return work_panel(); })),
      result_shown_(trace.show([this] {
        return strip_panel(kResultPanel, "C[k]: the greatest min(A[i], B[j]) with i + j = k", "k",
                           {{"C", state_.c, -1, entry_steps_}}, trace_.position());
      })),
      ranking_shown_(trace.show([this] { return ranking_panel(); })) {}

void MaxMinStory::sorted() const {
  trace_.step([&](Step& step) {
    step.code = &kCode;
    step.say(0,
             "Sort the entries of both vectors, leaving out −∞: {} in {}. Going down this list, "
             "the first pair with i + j = k to have both its entries passed gives C[k].",
             counted(ranking_.size(), "value"), counted(ranking_.groups(), "group"));
  });
}

void MaxMinStory::scanned(int group, std::span<const int> found) {
  if (!trace_) return;
  const Scope stage = trace_.stage("Group {}: down to {}", group + 1,
                                   ranking_.value(ranking_.start(group + 1) - 1));
  group_step_ = trace_.position();
  for (std::size_t i = 0; i < found.size(); ++i) entry_steps_[found[i]] = group_step_ + 1 + i;
  trace_.step([&](Step& step) { describe_group(group, found, step); });
  trace_.steps(static_cast<Index>(found.size()),
               [&](Index i, Step& step) { describe_entry(group, found[i], step); });
}

void MaxMinStory::finished() {
  for (Index& step : entry_steps_) step = std::min(step, trace_.position());
  trace_.step([&](Step& step) {
    step.code = &kCode;
    Entries unpaired;
    for (Index k = 0; k < static_cast<Index>(state_.c.size()); ++k) {
      if (state_.c[k] > -kInfinity || unpaired.size() == kMostMarks) continue;
      unpaired.push_back(k);
      step.mark(Role::written, kResultPanel, 0, k);
    }
    step.say(5, "{}, so C = [{}].",
             unpaired.empty() ? "Every k has its pair"
                              : text("Every pair for k = {} holds a −∞", join(unpaired, 8)),
             join(state_.c));
  });
}

void MaxMinStory::describe_group(int group, std::span<const int> found, Step& step) const {
  step.code = &kCode;
  const int first = ranking_.start(group);
  const int end = ranking_.start(group + 1);
  for (int rank = first; rank < std::min<Index>(end, first + kMostMarks); ++rank) {
    step.mark(Role::read, kRankingPanel, 0, rank);
    step.mark(Role::written, kWorkPanel, ranking_.in_a(rank) ? 0 : 1, ranking_.index(rank));
  }
  const Entries shown(found.begin(), found.begin() + std::min<Index>(found.size(), kMostMarks));
  for (const Index k : shown) step.mark(Role::winner, kWorkPanel, 2, k);
  step.say(2,
           "Group {} marks the entries down to {}. The product of the two rows of marks counts the "
           "marked pairs for each k, and {}.",
           group + 1, ranking_.value(end - 1),
           found.empty() ? "no k gets its first"
                         : text("k = {} {} a first one", join(shown, 8),
                                found.size() == 1 ? "gets" : "each get"));
}

void MaxMinStory::describe_entry(int group, int k, Step& step) const {
  step.code = &kCode;
  const int rank = ranking_.first_pair(group, k);
  const int index = ranking_.index(rank);
  const bool in_a = ranking_.in_a(rank);
  const Pairs pairs{state_.a, state_.b, k};
  const Index i = in_a ? index : k - index;
  derive_from_pairs(pairs, i, cell_of(kResultPanel, 0, k), step);
  step.mark(Role::winner, kRankingPanel, 0, rank);
  step.say(4,
           "C[{}] = {}: in group {}, {}[{}] is the first entry whose partner for this k, {}[{}], "
           "is earlier in the sorted list.",
           k, pair_formula(pairs, i), group + 1, in_a ? "A" : "B", index, in_a ? "B" : "A",
           k - index);
}

Panel MaxMinStory::ranking_panel() const {
  std::vector<Strip> strips{{"value"}, {"group"}};
  for (int rank = 0, group = 0; rank < ranking_.size(); ++rank) {
    if (rank == ranking_.start(group)) ++group;
    strips[0].values.push_back(ranking_.value(rank));
    strips[1].values.push_back(group);
  }
  Panel panel =
      strip_panel(kRankingPanel, "All entries from the greatest down", "", std::move(strips), 0);
  panel.column_label = [this](Index column) {
    const int rank = static_cast<int>(column);
    if (rank >= ranking_.size()) return std::string();
    return text("{}[{}]", ranking_.in_a(rank) ? "A" : "B", ranking_.index(rank));
  };
  return panel;
}

Panel MaxMinStory::work_panel() const {
  std::vector<Strip> strips(3);
  strips[0] = {"marks in A", bits_of(state_.in_a), group_step_};
  strips[1] = {"marks in B", bits_of(state_.in_b), group_step_};
  strips[2] = {"pairs", {state_.pairs.begin(), state_.pairs.end()}, group_step_};
  strips[2].values.resize(state_.c.size());
  return strip_panel(kWorkPanel, "The entries so far, and their product", "index",
                     std::move(strips), trace_.position());
}

}  // namespace tardy
