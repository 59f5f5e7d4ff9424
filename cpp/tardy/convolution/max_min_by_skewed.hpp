/// The reduction from the (max,min)-convolution to the skewed one, which shows that a skewed
/// convolution cannot be much faster than the best (max,min)-convolution.
///
/// Multiplied by an N above every k, the entries lie so far apart that the skew cannot reorder
/// them.
///
/// Source: Bringmann, Fischer, Hermelin, Shabtay and Wellnitz, Section 6.
/// Departure: the entries are first replaced by their ranks, so that the products cannot overflow.
#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

class MaxMinBySkewed {
 public:
  /// Neither vector is empty, and together they have at most 2^26 entries.
  MaxMinBySkewed(EntrySpan a, EntrySpan b);

  /// The operands of the skewed convolution.
  const Entries& a() const noexcept { return a_; }
  const Entries& b() const noexcept { return b_; }

  /// The (max,min)-convolution of the source vectors, from the skewed convolution of these.
  Entries map_back(Entries skewed) const;

 private:
  Entries a_;
  Entries b_;
  std::int64_t spacing_;
  Entries values_;  ///< The distinct finite entries, ascending.
};

}  // namespace tardy
