#include <algorithm>

#include "tardy/model/machine_queue.hpp"
#include "tardy/solvers/search/label_set.hpp"
#include "tardy/util/order.hpp"

namespace tardy::search {

void LabelSet::clear() noexcept {
  size_ = 0;
  cutoff_ = needed_;
}

std::int64_t* LabelSet::add() {
  const std::size_t size = std::size_t{1} * (size_ + 1) * stride_;
  if (rows_.size() < size) rows_.resize(size + size / 2);
  return (*this)[size_++];
}

void LabelSet::swap_labels(LabelSet& other) noexcept {
  rows_.swap(other.rows_);
  std::swap(size_, other.size_);
}

void LabelSet::sort_keys() noexcept {
  std::sort(keys_.begin(), keys_.end(), [](const Key& a, const Key& b) {
    if (a.first != b.first) return a.first < b.first;
    if (a.second != b.second) return a.second < b.second;
    return a.third != b.third ? a.third < b.third : a.label < b.label;
  });
}

/// For a label a that weighs at least as much as b.
bool LabelSet::dominates(int a, int b) const noexcept {
  const std::int64_t* first = (*this)[a];
  const std::int64_t* second = (*this)[b];
  int field = kFreeAt;
  while (field < kFreeAt + machines_ && first[field] <= second[field]) ++field;
  if (field < kFreeAt + machines_) return false;
  while (field < stride_ && first[field] == second[field]) ++field;
  return field == stride_;
}

void LabelSet::drop_dominated() noexcept {
  for (int label = 0; label < size_; ++label) {
    const std::int64_t* row = (*this)[label];
    std::uint64_t hash = 0;
    std::uint64_t busy = 0;
    for (int field = kFreeAt; field < kFreeAt + machines_; ++field) busy += row[field];
    for (int field = kFreeAt + machines_; field < stride_; ++field) {
      hash = (hash ^ (hash >> 29) ^ row[field]) * 0x9e3779b97f4a7c15;
    }
    keys_[label] = {static_cast<std::int64_t>(hash), -row[kWeight], static_cast<Time>(busy), label};
  }
  sort_keys();
  // On one machine the last label kept is the earliest. On more, a few rivals catch most.
  const int rivals = machines_ == 1 ? 1 : 48;
  int kept = 0;
  for (const Key& key : keys_) {
    bool beaten = false;
    for (int k = kept - 1; k >= std::max(0, kept - rivals) && !beaten; --k) {
      if (keys_[k].first != key.first) break;
      beaten = dominates(keys_[k].label, key.label);
    }
    if (!beaten) keys_[kept++] = key;
  }
  keys_.erase(keys_.begin() + kept, keys_.end());
}

void LabelSet::reduce() {
  keys_.resize(size_);
  drop_dominated();
  for (Key& key : keys_) key = {-(*this)[key.label][kBound], key.second, key.third, key.label};
  sort_keys();
  size_ = static_cast<int>(keys_.size());
  if (size_ > width_) {
    size_ = width_;
    cutoff_ = 1 - keys_[size_].first;
    was_cut_ = true;
  }
  if (spare_.size() < rows_.size()) spare_.resize(rows_.size());
  for (int k = 0; k < size_; ++k) {
    std::copy_n((*this)[keys_[k].label], stride_, &spare_[std::size_t{1} * k * stride_]);
  }
  rows_.swap(spare_);
}

int History::add(Placement placement) {
  placements_.push_back(placement);
  return static_cast<int>(placements_.size()) - 1;
}

int History::collect(LabelSet& a, LabelSet& b) {
  if (placements_.size() < collect_at_) return 0;
  constexpr int kLost = -1;
  std::vector<int> renamed(placements_.size(), kLost);
  for (LabelSet* set : {&a, &b}) {
    for (int label = 0; label < set->size(); ++label) {
      int at = static_cast<int>((*set)[label][kLast]);
      for (; at >= 0 && renamed[at] == kLost; at = placements_[at].previous) renamed[at] = 0;
    }
  }
  int kept = 0;
  for (std::size_t at = 0; at < renamed.size(); ++at) {
    if (renamed[at] == kLost) continue;
    Placement& placement = placements_[kept] = placements_[at];
    if (placement.previous >= 0) placement.previous = renamed[placement.previous];
    renamed[at] = kept++;
  }
  placements_.resize(kept);
  for (LabelSet* set : {&a, &b}) {
    for (int label = 0; label < set->size(); ++label) {
      std::int64_t& last = (*set)[label][kLast];
      if (last >= 0) last = renamed[last];
    }
  }
  collect_at_ = 2 * (placements_.size() + a.size() + b.size()) + (1 << 12);
  return kept;
}

Plan History::plan(const Problem& problem, int last) const {
  std::vector<Placement> placed;
  for (int at = last; at >= 0; at = placements_[at].previous) placed.push_back(placements_[at]);
  // Labels forget which machine is which. In order of start, the first free one always serves.
  Plan plan(problem.machines);
  MachineQueue machines{std::vector<Time>(problem.machines)};
  for (const int k : order_by(placed, [](const Placement& placement) { return placement.start; })) {
    plan[machines.first().machine].push_back(placed[k].task);
    machines.occupy_first(placed[k].start + problem.tasks[placed[k].task].p);
  }
  return plan;
}

}  // namespace tardy::search
