#include "tardy/convolution/story/level_story.hpp"

#include "tardy/convolution/story/definition_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kLines[] = {
    "divide A and B by a 2^l above 2n, so that the skew is 0: C = (max,min) of the two",
    "for each lower l, down to 0: divide A and B by 2^l; the skew is s = ⌊k / 2^l⌋",
    "  D = 2·C, which is at most 2 below the new C",
    "  for L (candidates A[i] in D..D+2) and R (candidates B[j] + s in D..D+2):",
    "    k is light if it has at most n^(3/4) candidates, and otherwise heavy",
    "    for each light k: take the greatest candidate whose partner is no smaller",
    "    sparsify: drop the entries with at most n^(3/4) entries within 2 of them",
    "    for each value v left: (max,min) of its places with the other vector",
    "      a heavy k takes v if that finds it a partner that is no smaller",
    "  C[k] = max(L[k], R[k])",
};
constexpr Listing kCode{"Skewed convolution", kLines};

enum Row { kSkewRow, kApproximationRow, kHeavyRow, kBestRow, kResultRow = 6 };

Index row_of(const Side& side, Row row) noexcept { return row + (side.right ? 2 : 0); }
const char* name_of(const Side& side) noexcept { return side.right ? "R" : "L"; }
const char* vector_of(const Side& side) noexcept { return side.right ? "B" : "A"; }

Index divisor(const Level& level) noexcept { return Index{1} << level.number; }

/// Marks some cells of a row, and returns their columns for the caption.
std::string mark_all(std::span<const int> columns, Role role, std::string_view panel, Index row,
                     Step& step) {
  const Entries first(columns.begin(),
                      columns.begin() + std::min<Index>(columns.size(), kMostMarks));
  for (const Index column : first) step.mark(role, panel, row, column);
  return join(first, 8);
}

Panel scaled_panel(const Level& level) {
  return operands_panel(level.sides[0].entries, level.sides[1].entries,
                        level.number == 0 ? "Level 0: A and B themselves"
                                          : text("Level {}: A and B divided by {}, rounded down",
                                                 level.number, divisor(level)));
}

}  // namespace

void tell_top_level(const Level& level, Tracer trace) {
  const Scope shown = trace.show([&] { return scaled_panel(level); });
  trace.step([&](Step& step) {
    step.code = &kCode;
    step.say(0,
             "Divide A and B by {}, rounding down. Every k is below {}, so the skew rounds down "
             "to 0, and a plain (max,min)-convolution gives a first, coarse C.",
             divisor(level), divisor(level));
  });
}

LevelStory::LevelStory(const Level& level, Tracer trace)
    : level_(level),
      trace_(trace),
      first_step_(trace.position()),
      stage_(trace.stage("Level {}", level.number)),
      operands_shown_(trace.show([this] { return scaled_panel(level_); })),
      result_shown_(trace.show([this] { return result_panel(); })) {
  for (SideSteps& side : steps_) side.best.assign(trace ? level.result.size() : 0, kNotYet);
}

void LevelStory::approximated() const {
  trace_.steps(2, [&](Index which, Step& step) {
    step.code = &kCode;
    if (which == 1) {
      step.say(
          2,
          "Doubling the C of level {} gives D = [{}]. Rounding lost at most 2, so the new C[k] "
          "is D[k], D[k] + 1 or D[k] + 2.",
          level_.number + 1, join(level_.approximation));
    } else if (level_.number == 0) {
      step.say(1, "Level 0 has the vectors themselves, and the whole skew s = k.");
    } else {
      step.say(1, "Level {} divides A and B by {}, rounding down, and its skew is s = ⌊k / {}⌋.",
               level_.number, divisor(level_), divisor(level_));
    }
  });
}

void LevelStory::tried_light(const Side& side) {
  if (!trace_) return;
  SideSteps& steps = steps_[side.right];
  steps.classified = trace_.position();
  Index next = steps.classified + 1;
  for (const int k : side.light) steps.best[k] = next++;
  trace_.step([&](Step& step) { describe_classes(side, step); });
  trace_.steps(static_cast<Index>(side.light.size()),
               [&](Index i, Step& step) { describe_light(side, side.light[i], step); });
}

void LevelStory::describe_classes(const Side& side, Step& step) const {
  step.code = &kCode;
  const std::string heavy =
      mark_all(side.heavy, Role::written, kResultPanel, row_of(side, kHeavyRow), step);
  step.say(4,
           "{}[k] is the best pair whose smaller side is {}. Its candidates are the {} from D[k] "
           "to D[k] + 2, and a k with more than {} is heavy. Here {}.",
           name_of(side), side.right ? "B[j] + s" : "A[i]", side.right ? "B[j] + s" : "A[i]",
           level_.light_limit,
           side.heavy.empty()
               ? "none is heavy"
               : text("k = {} {} heavy", heavy, side.heavy.size() == 1 ? "is" : "are"));
}

void LevelStory::describe_light(const Side& side, int k, Step& step) const {
  step.code = &kCode;
  step.mark(Role::written, kResultPanel, row_of(side, kBestRow), k);
  step.mark(Role::read, kResultPanel, kApproximationRow, k);
  const auto [first, end] = level_.candidates(side, k);
  const Pairs pairs{level_.sides[0].entries, level_.sides[1].entries, k, level_.skew(k)};
  std::string outcome = first == end ? ""
                                     : text(", and none has a partner {} at least as large",
                                            side.right ? "A[k − j]" : "B[k − i] + s");
  bool found = false;
  for (int place = end - 1; place >= first; --place) {
    const int index = side.order[place];
    const Index i = side.right ? k - index : index;
    if (end - place <= kMostMarks) step.mark(Role::read, kOperandsPanel, side.right, index);
    if (found || i < pairs.first() || i > pairs.last()) continue;
    if (pairs.value(i) != side.sorted[place] + level_.skew(side, k)) continue;
    found = true;
    step.mark(Role::winner, kOperandsPanel, 0, i);
    step.mark(Role::winner, kOperandsPanel, 1, k - i);
    outcome = ", and the best pair is " + pair_formula(pairs, i);
  }
  step.say(5, "{}[{}] = {}: with D = {}, this light index has {} in {}{}.", name_of(side), k,
           side.best[k], level_.approximation[k], counted(end - first, "candidate"),
           vector_of(side), outcome);
}

void LevelStory::sparsified(const Side& side, EntrySpan values) {
  if (!trace_) return;
  for (const int k : side.heavy) steps_[side.right].best[k] = trace_.position();
  const Scope shown = trace_.show([&] { return work_panel(side, nullptr); });
  trace_.step([&](Step& step) {
    step.code = &kCode;
    std::vector<int> dropped;
    for (int i = 0; i < static_cast<int>(side.sparse.size()); ++i) {
      if (side.sparse[i] != side.entries[i]) dropped.push_back(i);
    }
    mark_all(dropped, Role::removed, kOperandsPanel, side.right, step);
    step.say(6,
             "Only a crowded entry, with over {} entries within 2 of it, can serve a heavy k. So "
             "{} drops {} of its {} entries, and leaves {} ({}).",
             level_.light_limit, vector_of(side), dropped.size(), side.sparse.size(),
             counted(static_cast<Index>(values.size()), "value"), join(values, 8));
  });
}

void LevelStory::indicated(const Side& side, const HeavyValue& heavy) const {
  const Scope shown = trace_.show([&] { return work_panel(side, &heavy); });
  trace_.step([&](Step& step) {
    step.code = &kCode;
    step.say(7,
             "For k = {} the value {} is a candidate. With ∞ where {} has it and −∞ elsewhere, one "
             "(max,min)-convolution finds its greatest partner for every k.",
             mark_all(heavy.asking, Role::read, kResultPanel, kApproximationRow, step), heavy.value,
             vector_of(side));
  });
}

void LevelStory::accepted(const Side& side, const HeavyValue& heavy) {
  if (!trace_) return;
  for (const int k : heavy.accepted) steps_[side.right].best[k] = trace_.position();
  const Scope shown = trace_.show([&] { return work_panel(side, &heavy); });
  trace_.step([&](Step& step) {
    step.code = &kCode;
    const std::string accepted =
        mark_all(heavy.accepted, Role::written, kResultPanel, row_of(side, kBestRow), step);
    const std::string asking = mark_all(heavy.asking, Role::read, kWorkPanel, 2, step);
    const std::string value = text(side.right ? "{} + s" : "{}", heavy.value);
    const char* partner = side.right ? "partner" : "partner plus s";
    if (heavy.accepted.empty()) {
      step.say(8, "For k = {} the greatest {} is below {}, so {} stays as it is.", asking, partner,
               value, name_of(side));
    } else {
      const int k = heavy.accepted.front();
      const std::int64_t own_skew = level_.skew(side, k);
      step.say(
          8, "For k = {} the greatest {} is at least {} (at k = {}, {} ≥ {}), so there {}[k] = {}.",
          accepted, partner, value, k, heavy.partners[k] + level_.skew(k) - own_skew,
          heavy.value + own_skew, name_of(side), value);
    }
  });
}

void LevelStory::combined() {
  first_entry_step_ = trace_.position();
  const Scope stage = trace_.stage("C from L and R");
  trace_.steps(static_cast<Index>(level_.result.size()),
               [&](Index k, Step& step) { describe_entry(k, step); });
}

void LevelStory::describe_entry(Index k, Step& step) const {
  step.code = &kCode;
  Derivation how{Operator::max};
  for (const Side& side : level_.sides) {
    how.options.push_back({{cell_of(kResultPanel, row_of(side, kBestRow), k)}});
  }
  const std::int64_t left = level_.sides[0].best[k];
  const std::int64_t value = level_.result[k];
  step.derive(cell_of(kResultPanel, kResultRow, k), std::move(how), left == value ? 0 : 1);
  const Pairs pairs{level_.sides[0].entries, level_.sides[1].entries, k, level_.skew(k)};
  const Index i = pairs.best();
  step.mark(Role::traceback, kOperandsPanel, 0, i);
  step.mark(Role::traceback, kOperandsPanel, 1, k - i);
  step.say(9, "C[{}] = max(L, R) = max({}, {}) = {}. The pair behind it is {}.", k, left,
           level_.sides[1].best[k], value, pair_formula(pairs, i));
}

Panel LevelStory::result_panel() const {
  const std::size_t size = level_.result.size();
  std::vector<Strip> strips{{"skew s", Entries(size), first_step_},
                            {"estimate D", level_.approximation, first_step_ + 1}};
  for (const Side& side : level_.sides) {
    const SideSteps& steps = steps_[side.right];
    strips.push_back({text("heavy for {}", name_of(side)), Entries(size), steps.classified});
    for (const int k : side.heavy) strips.back().values[k] = 1;
    strips.push_back({name_of(side), side.best, -1, steps.best});
  }
  strips.push_back({"C", level_.result, -1, Entries(size)});
  for (std::size_t k = 0; k < size; ++k) {
    strips[kSkewRow].values[k] = level_.skew(k);
    strips[kResultRow].cell_steps[k] = first_entry_step_ + k;
  }
  return strip_panel(kResultPanel, text("Level {}: from the estimate D to C", level_.number), "k",
                     std::move(strips), trace_.position());
}

Panel LevelStory::work_panel(const Side& side, const HeavyValue* heavy) const {
  std::vector<Strip> strips{{text("sparse {}", vector_of(side)), side.sparse}};
  if (heavy != nullptr) {
    strips.push_back({text("places of {}", heavy->value), heavy->indicator});
    strips.push_back({"best partner", heavy->partners});
  }
  return strip_panel(kWorkPanel, text("For the heavy indices of {}", name_of(side)), "index",
                     std::move(strips), 0);
}

}  // namespace tardy
