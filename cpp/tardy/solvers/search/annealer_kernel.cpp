#include <cmath>

#include "tardy/solvers/search/annealer.hpp"

namespace tardy::search {
namespace {

constexpr int kMovesPerBatch = 256;
constexpr int kWorkPerMove = 40;
constexpr int kLongestString = 3;
/// Of 16 moves, those below these numbers take in a tardy task, and reorder a machine.
constexpr int kTardyMoves = 6;
constexpr int kReorderMoves = 9;
constexpr int kMostRivals = 6;
/// The first temperature in typical weights, and the last as a share of it.
constexpr double kFirstTemperature = 0.15;
constexpr double kCooling = 0.1;
/// The first price of an overrun in typical prices of time, and the last as a multiple of it.
constexpr double kFirstOverrunPrice = 1.2;
constexpr double kOverrunInflation = 4;
constexpr double kLeastPricedShare = 0.1;

}  // namespace

Annealer::Annealer(const Problem& problem, const Prices& prices, Monitor& monitor)
    : problem_(problem), monitor_(monitor), windows_(problem.size()), surplus_(problem.size()) {
  double time = 0;
  double count = 0;
  for (int j = 0; j < problem.size(); ++j) {
    const Task& task = problem.tasks[j];
    const auto length = static_cast<double>(task.p);
    const auto weight = static_cast<double>(task.w);
    windows_[j] = {task.p, task.r, task.d};
    surplus_[j] = weight - prices.rate[j] * length;
    // Where time is free, overruns must still cost something.
    typical_weight_ +=
        prices.share[j] * std::max(prices.rate[j] * length, weight * kLeastPricedShare);
    time += prices.share[j] * length;
    count += prices.share[j];
  }
  typical_rate_ = typical_weight_ / time;
  typical_weight_ /= count;
  for (std::size_t k = 0; k < luck_.size(); ++k) {
    luck_[k] = static_cast<float>(-std::log((static_cast<double>(k) + 0.5) / luck_.size()));
  }
}

int Annealer::below(int limit) noexcept {
  random_ = random_ * 6364136223846793005 + 1442695040888963407;
  return static_cast<int>((random_ >> 32) * static_cast<std::uint64_t>(limit) >> 32);
}

Time Annealer::some_start(int task) noexcept {
  const Window& window = windows_[task];
  return window.r + window.p / 2 + ((window.d - window.p - window.r) * below(1024) >> 10);
}

bool Annealer::accepts(Weight gain, Time overrun) noexcept {
  const double loss = overrun_price_ * static_cast<double>(overrun) - static_cast<double>(gain);
  if (loss > 0 && loss > temperature_ * luck_[below(luck_.size())]) return false;
  weight_ += gain;
  overrun_ += overrun;
  return true;
}

void Annealer::try_tardy_task() noexcept {
  if (tardy_count_ == 0) return;
  int pick = below(tardy_count_);
  for (int rivals = below(kMostRivals); rivals > 0; --rivals) {
    const int rival = below(tardy_count_);
    if (surplus_[tardy_[rival]] > surplus_[tardy_[pick]]) pick = rival;
  }
  const int task = tardy_[pick];
  Lane& lane = lanes_[below(problem_.machines)];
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
  const int task = lane.task(position);
  if (!accepts(-problem_.tasks[task].w, lane.added_overrun(position, position + 1, {}))) return;
  tardy_[tardy_count_++] = task;
  work_ += 2 * lane.replace(position, position + 1, {});
}

/// Moves a task along its machine, or swaps it with the one there.
void Annealer::try_reorder(Lane& lane, int position) noexcept {
  const int reach = 1 + below(below(4) == 0 ? kLongestMove - 1 : 4);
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
  Lane* other = &lanes_[below(problem_.machines - 1)];
  if (other >= &lane) ++other;
  const bool nearby = below(2) == 0;
  const int task = lane.task(position);
  const int from =
      other->position_at(nearby ? lane.free_at(position) + windows_[task].p / 2 : some_start(task));
  const int given = std::min(lane.size() - position, nearby ? 1 + below(kLongestString) : 1);
  const int taken = std::min(other->size() - from, below(nearby ? kLongestString + 1 : 3));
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
    Lane& lane = lanes_[below(problem_.machines)];
    if (kind < kTardyMoves || lane.size() == 0) {
      try_tardy_task();
    } else if (kind == 15) {
      try_drop(lane, below(lane.size()));
    } else if (kind < kReorderMoves || problem_.machines == 1) {
      try_reorder(lane, below(lane.size()));
    } else {
      try_exchange(lane, below(lane.size()));
    }
    if (overrun_ == 0 && weight_ > best_weight_) return;
  }
}

void Annealer::make_room() {
  for (Lane& lane : lanes_) {
    if (lane.room() < kLongestString) lane.make_room(lane.size() / 2 + 4 * kLongestString);
  }
  work_ += problem_.machines;
  needs_room_ = false;
}

void Annealer::load(const Plan& plan, std::span<const Fate> fates) {
  lanes_.assign(problem_.machines, Lane(windows_.data()));
  std::vector<char> is_early(problem_.size());
  for (int machine = 0; machine < problem_.machines; ++machine) {
    lanes_[machine].make_room(static_cast<int>(plan[machine].size()) + 4 * kLongestString);
    lanes_[machine].replace(0, 0, plan[machine]);
    for (const int task : plan[machine]) is_early[task] = 1;
  }
  tardy_.resize(problem_.size());
  tardy_count_ = 0;
  for (int j = 0; j < problem_.size(); ++j) {
    if (is_early[j] == 0 && fates[j] != Fate::tardy) tardy_[tardy_count_++] = j;
  }
  best_ = plan;
  best_weight_ = weight_ = problem_.early_weight(plan);
  overrun_ = 0;
  needs_room_ = false;
}

void Annealer::keep_if_best() {
  if (overrun_ > 0 || weight_ <= best_weight_) return;
  best_weight_ = weight_;
  for (int machine = 0; machine < problem_.machines; ++machine) {
    const Lane& lane = lanes_[machine];
    best_[machine].resize(lane.size());
    for (int at = 0; at < lane.size(); ++at) best_[machine][at] = lane.task(at);
    work_ += lane.size() + 4;
  }
}

Plan Annealer::run(const Plan& start, std::span<const Fate> fates, std::int64_t work,
                   Weight enough) {
  load(start, fates);
  for (std::int64_t done = 0; done < work && best_weight_ < enough;) {
    const double progress = static_cast<double>(done) / static_cast<double>(work);
    temperature_ = typical_weight_ * kFirstTemperature * std::pow(kCooling, progress);
    overrun_price_ = typical_rate_ * kFirstOverrunPrice * std::pow(kOverrunInflation, progress);
    if (progress > 0.95) overrun_price_ *= std::pow(1000, (progress - 0.95) * 20);
    work_ = 0;
    try_moves();
    if (needs_room_) make_room();
    keep_if_best();
    done += work_;
    monitor_.tick(work_);
  }
  return std::move(best_);
}

}  // namespace tardy::search
