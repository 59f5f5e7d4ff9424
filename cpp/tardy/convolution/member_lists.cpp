#include "tardy/convolution/member_lists.hpp"

#include <numeric>

#include "tardy/convolution/product.hpp"
#include "tardy/convolution/story/lists_story.hpp"
#include "tardy/convolution/story/sumset_story.hpp"

namespace tardy {
namespace {

/// Sums up to this are used as they are, which is easier to follow.
constexpr std::int64_t kSmallSum = 256;

/// Place x of an indicator vector stands for the member `offset + x * stride`.
struct Scale {
  std::int64_t offset = 0;
  std::int64_t stride = 1;

  Index size(EntrySpan members) const noexcept { return (members.back() - offset) / stride + 1; }

  BitSet indicator(EntrySpan members) const {
    BitSet set(size(members));
    for (const std::int64_t member : members) set.insert((member - offset) / stride);
    return set;
  }
};

std::int64_t common_stride(EntrySpan members, std::int64_t stride) noexcept {
  for (std::size_t i = 1; i < members.size() && stride != 1; ++i) {
    stride = std::gcd(stride, members[i] - members[0]);
  }
  return stride;
}

/// Also reserves the memory of the indicator vectors, if they are chosen.
bool choose_vectors(double a_members, double a_size, double b_members, double b_size,
                    Monitor& monitor) {
  constexpr double kNsPerPair = 40;
  constexpr double kSmallNs = 1e4;
  const double pairs = a_members * b_members;
  const double bytes = product_bytes(a_size, b_size) + (a_size + b_size) / 2 +
                       sizeof(std::int64_t) * std::min(pairs, a_size + b_size);
  if (monitor.options().convolution != ConvolutionMethod::paper) {
    const double ns =
        std::min(sumset_ns(a_members, a_size, b_size), sumset_ns(b_members, b_size, a_size));
    if (bytes > monitor.memory_limit_bytes() || ns > kSmallNs + kNsPerPair * pairs) return false;
  }
  monitor.reserve(bytes);
  return true;
}

}  // namespace

Entries sumset_of_lists(EntrySpan a, EntrySpan b, Monitor& monitor) {
  if (a.empty() || b.empty()) return {};
  Scale a_scale;
  Scale b_scale;
  const bool rescaled = a.back() + b.back() > kSmallSum;
  if (rescaled) {
    const std::int64_t stride = std::max<std::int64_t>(1, common_stride(b, common_stride(a, 0)));
    a_scale = {a.front(), stride};
    b_scale = {b.front(), stride};
  }
  if (!choose_vectors(static_cast<double>(a.size()), static_cast<double>(a_scale.size(a)),
                      static_cast<double>(b.size()), static_cast<double>(b_scale.size(b)),
                      monitor)) {
    return sparse_sumset(a, b, monitor);
  }

  SumsetOperands sets{"A", a_scale.indicator(a), "B", b_scale.indicator(b)};
  const Sumset result = sumset(sets.first, sets.second, monitor);
  if (const Tracer trace = monitor.trace()) {
    if (rescaled) tell_rescaling(a, b, a_scale.stride, trace);
    SumsetStory{result.facts, LoadSpace(1, result.sums.size()), [&] { return sets; }}.narrate(
        monitor);
  }
  Entries sums = result.sums.members();
  for (std::int64_t& sum : sums) sum = a_scale.offset + b_scale.offset + sum * a_scale.stride;
  return sums;
}

}  // namespace tardy
