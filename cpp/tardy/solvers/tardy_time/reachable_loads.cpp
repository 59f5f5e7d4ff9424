#include "tardy/solvers/tardy_time/reachable_loads.hpp"

#include "tardy/convolution/shift_kernel.hpp"

namespace tardy {
namespace {

void label_new_members(const BitSet& before, const BitSet& after, int label, int* labels) noexcept {
  for (std::size_t w = 0; w < after.word_count(); ++w) {
    const Word known = w < before.word_count() ? before.words()[w] : 0;
    label_members(after.words()[w] & ~known, w, label, labels);
  }
}

}  // namespace

ReachableLoads::ReachableLoads(std::vector<DueGroup> groups, const LoadSpace& space, Time horizon,
                               Monitor& monitor)
    : groups_(std::move(groups)),
      space_(space),
      first_set_(blank_labels(static_cast<Index>(space.size(horizon)), monitor)),
      facts_(groups_.size()) {
  BitSet reached(1);
  reached.insert(0);
  first_set_[0] = 0;
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    monitor.set_fraction(static_cast<double>(i) / static_cast<double>(groups_.size()));
    Sumset next = sumset(reached, groups_[i].subsets.sums(), monitor);
    space_.cut(next.sums, groups_[i].due);
    label_new_members(reached, next.sums, static_cast<int>(i) + 1, first_set_.data());
    facts_[i] = next.facts;
    reached = std::move(next.sums);
  }

  // On one machine the greatest member has the greatest total.
  best_ = reached.largest();
  if (space_.machines() == 1) return;
  Time most = space_.total(best_);
  for (Index loads = 0; loads < reached.size(); loads = reached.next(loads + 1)) {
    if (const Time total = space_.total(loads); total > most) {
      most = total;
      best_ = loads;
    }
    monitor.tick(1);
  }
}

BitSet ReachableLoads::set(Index i) const {
  BitSet members(size());
  for (Index loads = 0; loads < size(); ++loads) {
    if (contains(i, loads)) members.insert(loads);
  }
  members.shrink();
  return members;
}

std::vector<Index> ReachableLoads::shares(Index i, Index loads) const {
  std::vector<Index> shares(i);
  for (; i > 0; --i) {
    const BitSet& sums = groups_[i - 1].subsets.sums();
    Index& share = shares[i - 1];
    while (!contains(i - 1, loads - share)) share = sums.next(share + 1);
    loads -= share;
  }
  return shares;
}

}  // namespace tardy
