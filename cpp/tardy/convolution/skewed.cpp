#include "tardy/convolution/skewed.hpp"

#include <bit>
#include <cmath>

#include "tardy/convolution/max_min.hpp"
#include "tardy/convolution/ranking.hpp"
#include "tardy/convolution/story/definition_story.hpp"
#include "tardy/convolution/story/level_story.hpp"

namespace tardy {
namespace {

/// What an index costs at each level and side, even if it has no candidates.
constexpr int kNsPerIndex = 150;

/// The paper's n: the last index of the longer vector.
std::size_t last_index(EntrySpan a, EntrySpan b) noexcept {
  return std::max(a.size(), b.size()) - 1;
}

/// The first level l with 2^l > 2n.
int top_level(EntrySpan a, EntrySpan b) noexcept {
  return static_cast<int>(std::bit_width(2 * last_index(a, b)));
}

/// The greatest candidate whose partner is no smaller.
std::int64_t try_candidates(const Level& level, const Side& side, int k, int first,
                            int end) noexcept {
  const Entries& other = level.other(side);
  const std::int64_t own_skew = level.skew(side, k);
  const std::int64_t other_skew = level.skew(k) - own_skew;
  for (int place = end - 1; place >= first; --place) {
    const auto partner = static_cast<std::size_t>(k - side.order[place]);
    const std::int64_t value = side.sorted[place] + own_skew;
    if (partner < other.size() && value <= other[partner] + other_skew) return value;
  }
  return -kInfinity;
}

void solve_light_indices(const Level& level, Side& side, Monitor& monitor) {
  side.best.assign(level.approximation.size(), -kInfinity);
  side.light.clear();
  side.heavy.clear();
  for (int k = 0; k < static_cast<int>(side.best.size()); ++k) {
    const auto [first, end] = level.candidates(side, k);
    const bool light = end - first <= level.light_limit;
    (light ? side.light : side.heavy).push_back(k);
    if (light) side.best[k] = try_candidates(level, side, k, first, end);
    monitor.tick(kNsPerIndex + (light ? end - first : 0));
  }
}

/// Keeps the entries with more than `light_limit` others nearby. Returns their values, ascending.
Entries sparsify(Side& side, Index light_limit) {
  side.sparse.assign(side.entries.size(), -kInfinity);
  Entries values;
  const Entries& sorted = side.sorted;
  for (std::size_t place = 0, first = 0, end = 0; place < sorted.size(); ++place) {
    const std::int64_t value = sorted[place];
    while (sorted[first] < value - kSlack) ++first;
    while (end < sorted.size() && sorted[end] <= value + kSlack) ++end;
    if (value <= -kInfinity || static_cast<Index>(end - first) <= light_limit) continue;
    side.sparse[side.order[place]] = value;
    if (values.empty() || values.back() != value) values.push_back(value);
  }
  return values;
}

void solve_heavy_value(const Level& level, Side& side, std::int64_t value, LevelStory& story,
                       Monitor& monitor) {
  HeavyValue heavy{value};
  for (const int k : side.heavy) {
    const std::int64_t least = level.least(side, k);
    if (least <= value && value <= least + kSlack) heavy.asking.push_back(k);
  }
  if (heavy.asking.empty()) return;
  heavy.indicator = side.sparse;
  for (std::int64_t& entry : heavy.indicator) entry = entry == value ? kInfinity : -kInfinity;

  const Scope stage = monitor.trace().stage("Heavy indices: (max,min) for the value {}", value);
  story.indicated(side, heavy);
  const Entries& other = level.other(side);
  heavy.partners =
      side.right ? max_min_convolution(other, heavy.indicator, monitor,
                                       "A is the level's A, and B marks the places of the value")
                 : max_min_convolution(heavy.indicator, other, monitor,
                                       "A marks the places of the value, and B is the level's B");
  for (const int k : heavy.asking) {
    const std::int64_t own_skew = level.skew(side, k);
    if (value + own_skew <= heavy.partners[k] + level.skew(k) - own_skew) {
      side.best[k] = value + own_skew;
      heavy.accepted.push_back(k);
    }
  }
  story.accepted(side, heavy);
}

/// Turns the result of the level above into that of the next finer one.
void refine(Level& level, Monitor& monitor) {
  level.scale(level.number - 1);
  level.approximation = level.result;
  for (std::int64_t& entry : level.approximation) entry = shifted_entry(entry, entry);
  LevelStory story(level, monitor.trace());
  story.approximated();
  for (Side& side : level.sides) {
    const Scope stage = monitor.trace().stage(side.right ? "R: minima from B" : "L: minima from A");
    solve_light_indices(level, side, monitor);
    story.tried_light(side);
    if (side.heavy.empty()) continue;
    const Entries values = sparsify(side, level.light_limit);
    story.sparsified(side, values);
    for (const std::int64_t value : values) solve_heavy_value(level, side, value, story, monitor);
  }
  for (std::size_t k = 0; k < level.result.size(); ++k) {
    level.result[k] = std::max(level.sides[0].best[k], level.sides[1].best[k]);
  }
  story.combined();
}

/// Whether the levels promise to beat the definition. That turns on how crowded the values are.
bool levels_are_faster(EntrySpan a, EntrySpan b, Index light_limit, Monitor& monitor) {
  const auto a_size = static_cast<double>(a.size());
  const auto b_size = static_cast<double>(b.size());
  const double entries = a_size + b_size;
  const double most_groups = entries / Ranking::group_size(entries);
  const int top = top_level(a, b);
  double spare_ns = definition_ns(a, b) - max_min_ns(a_size, b_size, most_groups) -
                    2 * kNsPerIndex * entries * top;
  if (spare_ns < 0) return false;
  Level level(a, b);
  for (int number = top - 1; number >= 0 && spare_ns >= 0; --number) {
    level.scale(number);
    for (Side& side : level.sides) {
      const Entries& other = level.sides[side.right ? 0 : 1].sorted;
      double distinct = 1;
      for (std::size_t i = 1; i < other.size(); ++i) distinct += other[i] != other[i - 1];
      spare_ns -= static_cast<double>(sparsify(side, light_limit).size()) *
                  max_min_ns(a_size, b_size, std::min(2 * distinct, most_groups));
      monitor.tick(other.size());
    }
  }
  return spare_ns >= 0;
}

}  // namespace

Entries skewed_by_levels(EntrySpan a, EntrySpan b, Index light_limit, Monitor& monitor) {
  Level level(a, b);
  level.light_limit = light_limit;
  level.scale(top_level(a, b));
  {
    const Scope stage = monitor.trace().stage("Level {}: no skew", level.number);
    tell_top_level(level, monitor.trace());
    level.result = max_min_convolution(level.sides[0].entries, level.sides[1].entries, monitor,
                                       "A and B are the divided vectors");
  }
  while (level.number > 0) refine(level, monitor);
  return std::move(level.result);
}

Entries skewed_convolution(EntrySpan a, EntrySpan b, Monitor& monitor) {
  // Square roots are rounded alike everywhere, so a trace has the same steps on every platform.
  const double root = std::sqrt(static_cast<double>(last_index(a, b)));
  const auto light_limit = static_cast<Index>(root * std::sqrt(root));
  const ConvolutionMethod method = monitor.options().convolution;
  const bool by_levels = method == ConvolutionMethod::fastest
                             ? levels_are_faster(a, b, light_limit, monitor)
                             : method == ConvolutionMethod::paper;
  return by_levels ? skewed_by_levels(a, b, light_limit, monitor)
                   : told_by_definition(a, b, true, monitor);
}

double skewed_bytes(double a_size, double b_size) noexcept {
  constexpr double kBytesPerEntry = 120;
  return kBytesPerEntry * (a_size + b_size) + max_min_bytes(a_size, b_size);
}

}  // namespace tardy
