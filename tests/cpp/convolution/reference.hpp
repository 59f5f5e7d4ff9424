/// The definitions as plain loops, and seeded input for them.
#pragma once

#include <algorithm>
#include <set>

#include "support/random_instances.hpp"
#include "tardy/convolution/convolve.hpp"
#include "tardy/convolution/definition.hpp"

namespace tardy::testing {

inline constexpr ConvolutionMethod kMethods[] = {ConvolutionMethod::paper, ConvolutionMethod::naive,
                                                 ConvolutionMethod::fastest};

inline Entries reference(ConvolutionKind kind, const Entries& a, const Entries& b) {
  if (kind == ConvolutionKind::sumset) {
    std::set<std::int64_t> sums;
    for (const std::int64_t x : a) {
      for (const std::int64_t y : b) sums.insert(x + y);
    }
    return {sums.begin(), sums.end()};
  }
  Entries c(a.size() + b.size() - 1, -kInfinity);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      if (a[i] == -kInfinity || b[j] == -kInfinity) continue;
      const auto skew = static_cast<std::int64_t>(kind == ConvolutionKind::skewed ? i + j : 0);
      c[i + j] = std::max(c[i + j], std::min(a[i], b[j] + skew));
    }
  }
  return c;
}

inline Entries random_entries(Random& random, Index size, std::int64_t low, std::int64_t high) {
  Entries entries(size);
  for (std::int64_t& entry : entries) entry = random.between(low, high);
  return entries;
}

/// Random, few-valued, constant, monotone, negative or extreme, and often with minus infinity.
inline Entries varied_vector(Random& random, Index longest) {
  const Index size = random.between(1, longest);
  const std::int64_t spreads[] = {0, 2, size, 5 * size, kMaxEntry};
  const std::int64_t spread = spreads[random.between(0, 4)];
  const std::int64_t middle = spread == kMaxEntry ? 0 : random.between(-longest, longest);
  Entries entries = random_entries(random, size, middle - spread, middle + spread);
  if (random.one_in(3)) std::sort(entries.begin(), entries.end());
  if (random.one_in(2)) std::reverse(entries.begin(), entries.end());
  if (random.one_in(2)) {
    const int rarity = static_cast<int>(random.between(1, 8));
    for (std::int64_t& entry : entries) entry = random.one_in(rarity) ? -kInfinity : entry;
  }
  return entries;
}

}  // namespace tardy::testing
