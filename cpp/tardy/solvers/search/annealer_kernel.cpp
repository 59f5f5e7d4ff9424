#include <cmath>

#include "tardy/solvers/search/annealer.hpp"

namespace tardy::search {
namespace {

constexpr int kMovesPerBatch = 256;
constexpr int kWorkPerMove = 40;
constexpr int kLongestString = 3;
/// Of 16 moves, these many take in a tardy task, reorder a machine, and drop a task. The rest are
/// exchanges, or more reordering on one machine.
constexpr int kTardyMoves = 3;
constexpr int kReorderMoves = 3;
constexpr int kDropMoves = 1;
/// Of 16 exchanges, this many stay at the same time, and this many look for an equal length.
constexpr int kNearby = 6;
constexpr int kMatched = 12;
/// Of 16 moves along a machine, this many may go far.
constexpr int kFar = 2;
/// A move looks at up to this many tasks, for the one that it is likeliest to succeed with.
constexpr int kMostRivals = 12;
/// The last temperature and the last price of an overrun, as multiples of the first.
constexpr double kCooling = 0.3;
constexpr double kOverrunInflation = 3;
/// In this last part of a cooling the price of an overrun soars.
constexpr double kQuench = 0.1;

}  // namespace

Annealer::Annealer(const Problem& problem, const Prices& prices, Monitor& monitor)
    : problem_(problem), monitor_(monitor), windows_(problem.size()), surplus_(problem.size()) {
  for (int j = 0; j < problem.size(); ++j) {
    const Task& task = problem.tasks[j];
    windows_[j] = {task.p, task.r, task.d};
    surplus_[j] = static_cast<double>(task.w) - prices.rate[j] * static_cast<double>(task.p);
  }
  for (std::size_t k = 0; k < luck_.size(); ++k) {
    luck_[k] = static_cast<float>(-std::log((static_cast<double>(k) + 0.5) / luck_.size()));
  }
}

Time Annealer::some_start(int task) noexcept {
  const Window& window = windows_[task];
  const Time first = std::max(window.r, from_);
  const Time slack = std::max<Time>(0, std::min(window.d, until_) - window.p - first);
  return first + window.p / 2 + (slack * below(1024) >> 10);
}

bool Annealer::accepts(Weight gain, Time overrun) noexcept {
  const double loss = overrun_price_ * static_cast<double>(overrun) - static_cast<double>(gain);
  if (loss > 0 && loss > temperature_ * luck_[below(luck_.size())]) return false;
  gain_ += gain;
  overrun_ += overrun;
  return true;
}

/// How many tasks from this position on come nearest to this length.
int Annealer::string_near(const Lane& lane, int from, Time length) const noexcept {
  const int most = std::min(kLongestString, lane.size() - from);
  for (int count = 0; count < most; ++count) {
    const Time next = windows_[lane.task(from + count)].p;
    if (2 * length < next) return count;
    length -= next;
  }
  return most;
}

void Annealer::try_tardy_task() noexcept {
  if (tardy_count_ == 0) return;
  int pick = below(tardy_count_);
  for (int rivals = below(kMostRivals); rivals > 0; --rivals) {
    const int rival = below(tardy_count_);
    if (surplus_[tardy_[rival]] > surplus_[tardy_[pick]]) pick = rival;
  }
  const int task = tardy_[pick];
  Lane& lane = lanes_[below(machines_)];
  const int from = lane.position_at(some_start(task));
  const int to = std::min(lane.size(), from + (below(6) + 2) / 3);
  Weight gain = problem_.tasks[task].w;
  for (int at = from; at < to; ++at) gain -= problem_.tasks[lane.task(at)].w;
  if (!accepts(gain, lane.added_overrun(from, to, {&task, 1}))) return;
  tardy_[pick] = tardy_[--tardy_count_];
  for (int at = from; at < to; ++at) tardy_[tardy_count_++] = lane.task(at);
  work_ += 2 * lane.replace(from, to, {&task, 1});
  needs_room_ = lane.room() < kLongestString;
}

void Annealer::try_drop(Lane& lane, int position) noexcept {
  const int end = std::min(lane.size(), position + 1 + below(kMostRivals));
  for (int rival = position + 1; rival < end; ++rival) {
    if (surplus_[lane.task(rival)] < surplus_[lane.task(position)]) position = rival;
  }
  const int task = lane.task(position);
  if (!accepts(-problem_.tasks[task].w, lane.added_overrun(position, position + 1, {}))) return;
  tardy_[tardy_count_++] = task;
  work_ += 2 * lane.replace(position, position + 1, {});
}

/// Moves a task along its machine, or swaps it with the one there.
void Annealer::try_reorder(Lane& lane, int position) noexcept {
  const int reach = 1 + below(below(16) < kFar ? kLongestMove - 1 : 4);
  const int target = position + (below(2) == 0 ? reach : -reach);
  if (target < 0 || target >= lane.size()) return;
  const Window& window = windows_[lane.task(position)];
  if (lane.free_at(target + 1) < window.r || lane.free_at(target) > window.d) return;
  const int from = std::min(position, target);
  int tasks[kLongestMove];
  const int kind = below(3);
  const int shift = kind == 0 ? 0 : target > position ? 1 : -1;
  for (int at = from + (shift < 0); at <= from + reach - (shift > 0); ++at) {
    tasks[at - from] = lane.task(at + shift);
  }
  if (shift == 0) tasks[position - from] = lane.task(target);
  tasks[target - from] = lane.task(position);
  const std::span<const int> order(tasks, reach + 1);
  work_ += 4 * reach;
  if (accepts(0, lane.added_overrun(from, from + reach + 1, order))) {
    work_ += 2 * lane.replace(from, from + reach + 1, order);
  }
}

/// Exchanges short strings of tasks with another machine.
void Annealer::try_exchange(Lane& lane, int position) noexcept {
  Lane* other = &lanes_[below(machines_ - 1)];
  if (other >= &lane) ++other;
  const bool nearby = below(16) < kNearby;
  const int task = lane.task(position);
  const int from =
      other->position_at(nearby ? lane.free_at(position) + windows_[task].p / 2 : some_start(task));
  const int given = std::min(lane.size() - position, nearby ? 1 + below(kLongestString) : 1);
  Time length = 0;
  for (int k = 0; k < given; ++k) length += windows_[lane.task(position + k)].p;
  const int taken = below(16) < kMatched
                        ? string_near(*other, from, length)
                        : std::min(other->size() - from, below(kLongestString + 1));
  int ours[kLongestString];
  int theirs[kLongestString];
  for (int k = 0; k < given; ++k) ours[k] = lane.task(position + k);
  for (int k = 0; k < taken; ++k) theirs[k] = other->task(from + k);
  const std::span<const int> out(ours, given);
  const std::span<const int> in(theirs, taken);
  work_ += 20;
  if (!accepts(0, lane.added_overrun(position, position + given, in) +
                      other->added_overrun(from, from + taken, out))) {
    return;
  }
  work_ +=
      2 * (lane.replace(position, position + given, in) + other->replace(from, from + taken, out));
  needs_room_ = std::min(lane.room(), other->room()) < kLongestString;
}

/// Stops early at a new best plan, or when a machine needs more memory.
void Annealer::try_moves() noexcept {
  for (int move = 0; move < kMovesPerBatch && !needs_room_; ++move) {
    work_ += kWorkPerMove;
    const int kind = below(16);
    Lane& lane = lanes_[below(machines_)];
    if (kind < kTardyMoves || lane.size() == 0) {
      try_tardy_task();
    } else if (kind >= 16 - kDropMoves) {
      try_drop(lane, below(lane.size()));
    } else if (kind < kTardyMoves + kReorderMoves || machines_ == 1) {
      try_reorder(lane, below(lane.size()));
    } else {
      try_exchange(lane, below(lane.size()));
    }
    if (overrun_ == 0 && gain_ > best_gain_) return;
  }
}

void Annealer::make_room() {
  for (Lane& lane : lanes_) {
    if (lane.room() < kLongestString) lane.make_room(lane.size() / 2 + 4 * kLongestString);
  }
  work_ += machines_;
  needs_room_ = false;
}

void Annealer::load(const Slice& slice) {
  machines_ = static_cast<int>(slice.plan.size());
  from_ = *std::min_element(slice.from.begin(), slice.from.end());
  until_ = *std::max_element(slice.until.begin(), slice.until.end());
  tardy_ = slice.tardy;
  tardy_count_ = static_cast<int>(tardy_.size());
  lanes_.clear();
  for (int machine = 0; machine < machines_; ++machine) {
    const std::vector<int>& sequence = slice.plan[machine];
    Lane& lane = lanes_.emplace_back(windows_.data(), slice.from[machine], slice.until[machine]);
    lane.make_room(static_cast<int>(sequence.size()) + 4 * kLongestString);
    lane.replace(0, 0, sequence);
    tardy_.resize(tardy_.size() + sequence.size());
  }
  gain_ = best_gain_ = overrun_ = 0;
  needs_room_ = false;
}

void Annealer::keep(Plan& plan) {
  best_gain_ = gain_;
  for (int machine = 0; machine < machines_; ++machine) {
    const Lane& lane = lanes_[machine];
    plan[machine].resize(lane.size());
    for (int at = 0; at < lane.size(); ++at) plan[machine][at] = lane.task(at);
    work_ += lane.size() + 4;
  }
}

Weight Annealer::run(Slice& slice, const Heat& heat, Weight enough) {
  load(slice);
  for (double done = 0; done < heat.work && best_gain_ < enough;) {
    const double progress = done / heat.work;
    temperature_ = heat.temperature * std::pow(kCooling, progress);
    overrun_price_ = heat.overrun_price * std::pow(kOverrunInflation, progress);
    if (progress > 1 - kQuench) overrun_price_ *= std::pow(1000, 1 - (1 - progress) / kQuench);
    work_ = 0;
    try_moves();
    if (needs_room_) make_room();
    if (overrun_ == 0 && gain_ > best_gain_) keep(slice.plan);
    done += static_cast<double>(work_);
    if (monitor_.out_of_time(work_)) break;
  }
  // A tie counts, so that the next sweep starts from somewhere new.
  if (overrun_ == 0 && gain_ == best_gain_) keep(slice.plan);
  return best_gain_;
}

}  // namespace tardy::search
