#include "tardy/convolution/max_min_by_skewed.hpp"

#include "tardy/convolution/ranking.hpp"

namespace tardy {

MaxMinBySkewed::MaxMinBySkewed(EntrySpan a, EntrySpan b)
    : a_(a.size(), -kInfinity),
      b_(b.size(), -kInfinity),
      spacing_(static_cast<std::int64_t>(a.size() + b.size() - 1)) {
  const Ranking ranking(a, b);
  for (int rank = ranking.size() - 1; rank >= 0; --rank) {
    if (values_.empty() || values_.back() != ranking.value(rank)) {
      values_.push_back(ranking.value(rank));
    }
    (ranking.in_a(rank) ? a_ : b_)[ranking.index(rank)] =
        spacing_ * static_cast<std::int64_t>(values_.size() - 1);
  }
}

Entries MaxMinBySkewed::map_back(Entries skewed) const {
  for (std::int64_t& entry : skewed) {
    if (entry > -kInfinity) entry = values_[entry / spacing_];
  }
  return skewed;
}

}  // namespace tardy
