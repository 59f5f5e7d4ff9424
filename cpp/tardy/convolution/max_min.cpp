#include "tardy/convolution/max_min.hpp"

#include "tardy/convolution/product.hpp"
#include "tardy/convolution/story/definition_story.hpp"
#include "tardy/convolution/story/max_min_story.hpp"

namespace tardy {
namespace {

/// The k that have a pair now, and no value yet.
std::vector<int> newly_paired(std::span<const std::uint32_t> pairs, EntrySpan c) {
  std::vector<int> found;
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    if (c[k] <= -kInfinity && pairs[k] != 0) found.push_back(static_cast<int>(k));
  }
  return found;
}

void scan_group(const Ranking& ranking, int group, std::span<const int> found, Entries& c,
                Monitor& monitor) {
  const int first = ranking.start(group);
  const bool all_equal = ranking.value(first) == ranking.value(ranking.start(group + 1) - 1);
  for (const int k : found) {
    const int rank = all_equal ? first : ranking.first_pair(group, k);
    c[k] = ranking.value(rank);
    monitor.tick(rank - first + 1);
  }
}

Entries by_groups(EntrySpan a, EntrySpan b, const Ranking& ranking, std::string_view meaning,
                  Monitor& monitor) {
  MaxMinState state{
      a, b, ranking, BitSet(a.size()), BitSet(b.size()), {}, Entries(a.size() + b.size() - 1)};
  std::fill(state.c.begin(), state.c.end(), -kInfinity);
  MaxMinStory story(state, meaning, monitor.trace());
  story.sorted();
  std::size_t open = state.c.size();
  for (int group = 0; group < ranking.groups() && open > 0; ++group) {
    for (int rank = ranking.start(group); rank < ranking.start(group + 1); ++rank) {
      (ranking.in_a(rank) ? state.in_a : state.in_b).insert(ranking.index(rank));
    }
    state.pairs = polynomial_product(state.in_a, state.in_b, monitor);
    const std::vector<int> found = newly_paired(state.pairs, state.c);
    scan_group(ranking, group, found, state.c, monitor);
    open -= found.size();
    story.scanned(group, found);
  }
  story.finished();
  return std::move(state.c);
}

}  // namespace

Entries max_min_convolution(EntrySpan a, EntrySpan b, Monitor& monitor, std::string_view meaning) {
  const ConvolutionMethod method = monitor.options().convolution;
  const auto a_size = static_cast<double>(a.size());
  const auto b_size = static_cast<double>(b.size());
  const auto is_chosen = [&](int groups) {
    return method == ConvolutionMethod::fastest
               ? max_min_ns(a_size, b_size, groups) < definition_ns(a, b)
               : method == ConvolutionMethod::paper;
  };
  if (is_chosen(1)) {
    const Ranking ranking(a, b);
    if (is_chosen(ranking.groups())) return by_groups(a, b, ranking, meaning, monitor);
  }
  return told_by_definition(a, b, false, monitor);
}

double max_min_ns(double a_size, double b_size, double groups) noexcept {
  constexpr double kSortNs = 100;
  constexpr double kScanNs = 1;
  const double entries = a_size + b_size;
  const double width = Ranking::group_size(entries);
  // Where the groups are few, most entries lie in groups of equal values, which need no scan.
  const double scanned = std::min(entries, groups * width);
  return entries * kSortNs + scanned * width * kScanNs + groups * product_ns(a_size, b_size);
}

double max_min_bytes(double a_size, double b_size) noexcept {
  constexpr double kBytesPerEntry = 64;
  return kBytesPerEntry * (a_size + b_size) + product_bytes(a_size, b_size);
}

}  // namespace tardy
