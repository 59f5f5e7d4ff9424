#include "tardy/convolution/ranking.hpp"

#include <cmath>

#include "tardy/util/order.hpp"

namespace tardy {

Ranking::Ranking(EntrySpan a, EntrySpan b)
    : a_size_(static_cast<int>(a.size())),
      values_(a.size() + b.size()),
      ranks_(values_.size()),
      starts_{0} {
  std::copy(b.begin(), b.end(), std::copy(a.begin(), a.end(), values_.begin()));
  // The sort is quicker on a narrow range, so the infinities move next to the finite values.
  std::int64_t least = kInfinity;
  std::int64_t most = -kInfinity;
  for (const std::int64_t value : values_) {
    if (value > -kInfinity) least = std::min(least, value);
    if (value < kInfinity) most = std::max(most, value);
  }
  ids_ = order_by(values_, [&](std::int64_t value) {
    return least > most ? -value : -std::clamp(value, least - 1, most + 1);
  });
  for (int rank = 0; rank < size(); ++rank) ranks_[ids_[rank]] = rank;
  while (size() > 0 && value(size() - 1) <= -kInfinity) ids_.pop_back();

  const int width = static_cast<int>(group_size(size()));
  for (int first = 0; first < size(); first = starts_.back()) {
    int end = std::min(first + width, size());
    // A group of equal values needs no scan, so it may be of any length.
    while (end < size() && value(end) == value(first)) ++end;
    starts_.push_back(end);
  }
}

double Ranking::group_size(double entries) noexcept {
  return std::ceil(std::sqrt(entries * std::log2(entries + 2) / 2));
}

int Ranking::first_pair(int group, int k) const noexcept {
  const auto a_size = static_cast<unsigned>(a_size_);
  const auto b_size = static_cast<unsigned>(values_.size()) - a_size;
  for (int rank = starts_[group];; ++rank) {
    const auto id = static_cast<unsigned>(ids_[rank]);
    // On either side the two ids add up to this. A partner out of range wraps around.
    const unsigned partner = k + a_size - id;
    const bool exists = id < a_size ? partner - a_size < b_size : partner < a_size;
    if (ranks_[exists ? partner : id] < rank) return rank;
  }
}

}  // namespace tardy
