#include <algorithm>

#include "tardy/solvers/search/labels.hpp"

namespace tardy::search {
namespace {

bool are_twins(const Task& a, const Task& b) noexcept {
  return a.p == b.p && a.r == b.r && a.d == b.d && a.w == b.w;
}

}  // namespace

LabelSearch::LabelSearch(const Problem& problem, const Copies& copies, const Branch& branch,
                         const Multipliers& multipliers, RelaxedPass& pass, Weight early,
                         Monitor& monitor)
    : problem_(problem),
      copies_(copies),
      branch_(branch),
      multipliers_(multipliers),
      pass_(pass),
      monitor_(monitor),
      early_(early),
      slot_(problem.size(), -1),
      last_block_(problem.size(), -1),
      next_release_(copies.blocks.size()) {
  Time release = problem.tasks.back().d;
  for (int b = static_cast<int>(copies.blocks.size()) - 1; b >= 0; --b) {
    next_release_[b] = release;
    for (int c = copies.blocks[b].begin; c <= copies.blocks[b].anchor; ++c) {
      const int task = copies.list[c].task;
      release = std::min(release, problem.tasks[task].r);
      last_block_[task] = std::max(last_block_[task], b);
    }
  }
  assign_slots();
}

void LabelSearch::assign_slots() {
  std::vector<int> vacant;
  int slots = 0;
  for (int b = 0; b < static_cast<int>(copies_.blocks.size()); ++b) {
    const Block block = copies_.blocks[b];
    for (int c = block.begin; c <= block.anchor; ++c) {
      int& slot = slot_[copies_.list[c].task];
      if (slot >= 0) continue;
      if (vacant.empty()) vacant.push_back(slots++);
      slot = vacant.back();
      vacant.pop_back();
    }
    for (int c = block.begin; c <= block.anchor; ++c) {
      if (last_block_[copies_.list[c].task] == b) vacant.push_back(slot_[copies_.list[c].task]);
    }
  }
  words_ = (slots + 63) / 64;
}

int LabelSearch::widest(double bytes) const noexcept {
  // Three lists of up to three widths with room to grow, their keys, and the history.
  const double per_label = 16 * 8.0 * (kFreeAt + problem_.machines + words_) + 200;
  return static_cast<int>(std::clamp(bytes / 2 / per_label, 1.0, kMostWidth));
}

bool LabelSearch::is_used(int task) const noexcept {
  return ((draft_[kFreeAt + problem_.machines + slot_[task] / 64] >> (slot_[task] % 64)) & 1) != 0;
}

void LabelSearch::flip(int task) noexcept {
  draft_[kFreeAt + problem_.machines + slot_[task] / 64] ^= std::int64_t{1} << (slot_[task] % 64);
}

Plan LabelSearch::run(int width, double bytes, const std::function<void(int)>& watch) {
  width = std::min(width, widest(bytes));
  most_placements_ = bytes / 2 / (6 * sizeof(Placement));
  current_ = next_ =
      LabelSet(problem_.machines, words_, width, multipliers_.needed_to_beat(early_));
  draft_.assign(current_.stride(), 0);
  draft_[kScore] = multipliers_.total(branch_);
  draft_[kBound] = draft_[kScore] + std::int64_t{pass_.best()} * problem_.machines;
  draft_[kLast] = -1;
  std::copy(draft_.begin(), draft_.end(), current_.add());
  most_tries_ = 2000 + 50 * std::int64_t{width};
  watch(-1);
  for (block_ = 0; block_ < static_cast<int>(copies_.blocks.size()); ++block_) {
    advance();
    if (current_.size() == width) ++full_blocks_;
    watch(block_);
    if (current_.size() == 0) return {};
  }
  // All machines count as free at the same time by now, so one label has beaten the rest.
  if (current_[0][kWeight] <= early_) return {};
  return plan(0);
}

void LabelSearch::advance() {
  const Block block = copies_.blocks[block_];
  expiring_.clear();
  for (int c = block.begin; c <= block.anchor; ++c) {
    if (last_block_[copies_.list[c].task] == block_) expiring_.push_back(copies_.list[c].task);
  }
  Time soonest = kMaxTotal;
  for (int label = 0; label < current_.size(); ++label) {
    soonest = std::min(soonest, current_[label][kFreeAt]);
  }
  pass_.open(block_, copies_.cell(soonest));
  next_.clear();
  for (int label = 0; label < current_.size() && current_[label][kBound] >= next_.cutoff();
       ++label) {
    branch_out(label);
    if (history_.collect(current_, next_) > most_placements_) {
      gave_up_ = true;
      current_.clear();
      return;
    }
  }
  reduce();
  current_.swap_labels(next_);
}

void LabelSearch::reduce() {
  monitor_.tick(std::int64_t{next_.size()} * (100 + 4 * next_.stride()));
  next_.reduce();
}

void LabelSearch::branch_out(int label) {
  std::copy_n(current_[label], draft_.size(), draft_.begin());
  const Time* free_at = &draft_[kFreeAt];
  std::int64_t ahead = 0;
  for (int k = 0; k < problem_.machines; ++k) ahead += after(free_at[k]);
  machine_ = 0;
  if (draft_[kScore] + ahead >= next_.cutoff()) close(free_at[0]);
  const Block block = copies_.blocks[block_];
  tries_ = 0;
  if (!is_used(copies_.list[block.anchor].task)) {
    for (; machine_ < problem_.machines; ++machine_) {
      if (machine_ > 0 && free_at[machine_] == free_at[machine_ - 1]) continue;
      fill_block(block.begin, free_at[machine_], ahead - after(free_at[machine_]));
    }
  }
  monitor_.tick(10 + 2 * tries_ + 3 * next_.stride());
}

/// Ends the block with its anchor, at once or after more fillers from copy `from` on.
void LabelSearch::fill_block(int from, Time free_at, std::int64_t others) {
  const int anchor = copies_.blocks[block_].anchor;
  const Task& anchor_task = problem_.tasks[copies_.list[anchor].task];
  for (int turn = from - 1; turn < anchor; ++turn) {
    const int c = turn < from ? anchor : turn;
    const Copy& copy = copies_.list[c];
    const Task& task = problem_.tasks[copy.task];
    const Time start = std::max(free_at, task.r);
    const int cell = copies_.cell(start);
    ++tries_;
    if (cell < copy.first || cell > copy.last) continue;
    if (draft_[kScore] + others + pass_.through(c, cell) < next_.cutoff()) continue;
    if (start > (c == anchor ? task.d - task.p : latest_start(task, anchor_task))) continue;
    if (is_used(copy.task)) continue;
    if (c < anchor && c > copies_.blocks[block_].begin) {
      // Identical tasks are used in order.
      const int before = copies_.list[c - 1].task;
      if (are_twins(problem_.tasks[before], task) && !is_used(before)) continue;
    }
    if (c < anchor && (tries_ > most_tries_ || placed_.size() >= kMostFillers)) {
      gave_up_ = true;
      return;
    }
    flip(copy.task);
    draft_[kWeight] += task.w;
    draft_[kScore] += branch_.gains[copy.task];
    placed_.push_back({start, copy.task});
    if (c == anchor) {
      close(start + task.p);
    } else {
      fill_block(c + 1, start + task.p, others);
    }
    placed_.pop_back();
    draft_[kScore] -= branch_.gains[copy.task];
    draft_[kWeight] -= task.w;
    flip(copy.task);
  }
}

/// Adds the draft as a label, with the machine at work free from this time.
void LabelSearch::close(Time free_at) {
  std::int64_t score = draft_[kScore];
  for (const int task : expiring_) {
    if (is_used(task)) continue;
    if (branch_.fates[task] == Fate::early) return;
    score -= multipliers_.weight(task) - branch_.gains[task];
  }
  const int machines = problem_.machines;
  const auto time_of = [&](int k) {
    return std::max(k == machine_ ? free_at : draft_[kFreeAt + k], next_release_[block_]);
  };
  std::int64_t bound = score;
  for (int k = 0; k < machines; ++k) bound += after(time_of(k));
  tries_ += 2 * machines;
  if (bound < next_.cutoff()) return;

  std::int64_t* label = next_.add();
  std::copy(draft_.begin(), draft_.end(), label);
  label[kScore] = score;
  label[kBound] = bound;
  for (Placement placement : placed_) {
    placement.previous = static_cast<int>(label[kLast]);
    label[kLast] = history_.add(placement);
  }
  Time* times = label + kFreeAt;
  for (int k = 0; k < machines; ++k) times[k] = time_of(k);
  for (int k = machine_ + 1; k < machines && times[k] < times[k - 1]; ++k) {
    std::swap(times[k], times[k - 1]);
  }
  for (const int task : expiring_) {
    label[kFreeAt + machines + slot_[task] / 64] &= ~(std::int64_t{1} << (slot_[task] % 64));
  }
  if (next_.is_crowded()) reduce();
}

}  // namespace tardy::search
