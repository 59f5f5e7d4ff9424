/// The sumset of two sets: every x + y with x from one and y from the other.
///
/// The sums are the exponents of the product of the sets' polynomials, which takes O(P log P) for
/// members up to P. The naive forms try every pair.
///
/// Source: Bringmann, Fischer, Hermelin, Shabtay and Wellnitz, Lemma 1.
#pragma once

#include <span>

#include "tardy/convolution/bit_set.hpp"
#include "tardy/run/monitor.hpp"

namespace tardy {

/// What a trace has to know of a sumset to number its steps without computing it again.
struct SumsetFacts {
  Index members = 0;
  bool by_product = false;
};

struct Sumset {
  BitSet sums;
  SumsetFacts facts;
};

/// By the method that the monitor's options ask for.
Sumset sumset(const BitSet& a, const BitSet& b, Monitor& monitor);

/// A forecast for the faster method, where `a` has `a_members` members.
double sumset_ns(double a_members, double a_size, double b_size) noexcept;

/// The naive form on ascending lists, whose cost does not depend on how large the members are.
/// Time O(|a| |b| log |a|).
std::vector<std::int64_t> sparse_sumset(std::span<const std::int64_t> a,
                                        std::span<const std::int64_t> b, Monitor& monitor);

}  // namespace tardy
