#include "tardy/solvers/weighted/bounded/core.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "tardy/solvers/weighted/bounded/scatter.hpp"
#include "tardy/util/order.hpp"

namespace tardy::bounded {
namespace {

/// Costs are shrunk by this factor, which covers the rounding of their sums and of their sort keys.
constexpr double kCaution = 1 - 1e-6;

/// Orders by cost, and scatters ties so that a small core gets early and late tasks alike.
std::int64_t sort_key(double cost, int task) noexcept {
  const auto rounded = static_cast<float>(cost);
  std::uint32_t bits = 0;
  std::memcpy(&bits, &rounded, sizeof bits);
  return (std::int64_t{bits} << 12) + (scatter(task) >> 20);
}

/// Adds `copies` as items of 1, 2, 4, ... copies, whose subsets give every number up to it.
void add_items(std::vector<Task>& items, const Task& task, int index, Count copies) {
  for (Count size = 1; copies > 0; size *= 2) {
    const Count count = std::min(size, copies);
    items.push_back({{task.p * count, 0, task.w * count, 0, count}, index});
    copies -= count;
  }
}

}  // namespace

CoreFinder::CoreFinder(std::span<const Task> tasks, const Relaxation& relaxation, Weight known)
    : tasks_(tasks),
      relaxation_(relaxation),
      prices_(tasks.size()),
      dragged_(tasks.size()),
      depth_(tasks.size()) {
  set_prices();
  drag_twins(
      order_by(tasks, [](const Task& task) { return scatter(task.p * 509 + scatter(task.w)); }));
  const double most = gap(known);
  by_cost_.resize(tasks.size());
  std::size_t kept = 0;
  for (int j = 0; j < static_cast<int>(tasks.size()); ++j) {
    proximity_ += tasks[j].p;
    if (flip_cost(j) * kCaution <= most) by_cost_[kept++] = j;
  }
  by_cost_.resize(kept);
  sort_by(by_cost_, [&](int j) {
    const bool split = relaxation.early_time[j] > 0 && !is_all_early(j);
    return split ? -1 : sort_key(flip_cost(j), j);
  });
}

bool CoreFinder::is_all_early(int task) const noexcept {
  return relaxation_.early_time[task] == tasks_[task].p * tasks_[task].count;
}

double CoreFinder::own_cost(int task) const noexcept {
  const auto weight = static_cast<double>(tasks_[task].w);
  const double worth = prices_[task] * static_cast<double>(tasks_[task].p);
  return std::max(0.0, std::abs(weight - worth) - 1e-15 * (weight + worth));
}

double CoreFinder::gap(Weight known) const noexcept {
  return static_cast<double>(relaxation_.early_weight - known - 1) + relaxation_.fraction;
}

Weight CoreFinder::most_weight_losing(double loss) const noexcept {
  return relaxation_.early_weight +
         static_cast<Weight>(std::floor(relaxation_.fraction - loss * kCaution));
}

void CoreFinder::set_prices() noexcept {
  double price = 0;
  for (auto j = static_cast<int>(tasks_.size()) - 1; j >= 0; --j) {
    if (const int shed = relaxation_.last_shed[j]; shed >= 0) {
      price = std::max(price,
                       static_cast<double>(tasks_[shed].w) / static_cast<double>(tasks_[shed].p));
    }
    prices_[j] = price;
  }
}

void CoreFinder::drag_twins(std::span<const int> by_type) noexcept {
  // An early task that turns late drags the earlier twins; a late one that turns early, the later.
  const auto drag = [&](int task, int twin, bool early) {
    if (tasks_[task].p != tasks_[twin].p || tasks_[task].w != tasks_[twin].w) return;
    if (is_all_early(task) != early || is_all_early(twin) != early) return;
    depth_[task] = depth_[twin] + 1;
    dragged_[task] = dragged_[twin] + own_cost(twin) * static_cast<double>(tasks_[twin].count);
  };
  for (std::size_t i = 1; i < by_type.size(); ++i) drag(by_type[i], by_type[i - 1], true);
  for (std::size_t i = by_type.size(); i > 1; --i) drag(by_type[i - 2], by_type[i - 1], false);
}

Core CoreFinder::core(Count size, Weight known) const {
  const double most = gap(known) / kCaution;
  Core core{.fixed = std::vector<Count>(tasks_.size())};
  for (std::size_t j = 0; j < tasks_.size(); ++j) {
    const Time early = relaxation_.early_time[j];
    core.fixed[j] =
        tasks_[j].count == 1 ? static_cast<Count>(early == tasks_[j].p) : early / tasks_[j].p;
  }
  const auto leave_out = [&](double loss) {
    if (loss <= most) core.outside = std::max(core.outside, most_weight_losing(loss));
  };
  const auto chosen = static_cast<std::size_t>(std::min<Count>(size, std::ssize(by_cost_)));
  // The order is by rounded cost, so the next task stands for all that follow only with caution.
  if (chosen < by_cost_.size()) leave_out(flip_cost(by_cost_[chosen]) * kCaution);

  for (const int j : members(chosen, most)) {
    if (flip_cost(j) > most) continue;
    const double each = own_cost(j);
    Count flips = std::min(proximity_, tasks_[j].count);
    if (each * static_cast<double>(flips) > most - dragged_[j]) {
      flips = std::max<Count>(1, static_cast<Count>((most - dragged_[j]) / each));
    }
    if (flips > size) {
      flips = size;
      leave_out(dragged_[j] + each * static_cast<double>(flips + 1));
    }
    const Count highest = std::min(tasks_[j].count, core.fixed[j] + flips);
    core.fixed[j] = std::max<Count>(0, core.fixed[j] - flips);
    add_items(core.items, tasks_[j], j, highest - core.fixed[j]);
  }
  fix_the_rest(core);
  order_ties(core, most);
  for (const Task& item : core.items) core.prices.push_back(prices_[item.job]);
  return core;
}

std::vector<int> CoreFinder::members(std::size_t size, double most_cost) const {
  std::vector<int> found(by_cost_.begin(), by_cost_.begin() + static_cast<std::ptrdiff_t>(size));
  // Hundreds of twins may be the cheapest, and it takes other lengths to fill the time exactly.
  const auto deepest = static_cast<int>(size / 64);
  for (std::size_t i = size; i < by_cost_.size() && found.size() < size + size / 2; ++i) {
    if (depth_[by_cost_[i]] <= deepest) found.push_back(by_cost_[i]);
  }
  const auto last = static_cast<int>(tasks_.size()) - 1;
  for (const bool from_front : {true, false}) {
    const std::size_t full = found.size() + size / 4;
    for (int step = 0; step <= last && found.size() < full; ++step) {
      const int task = from_front ? step : last - step;
      if (flip_cost(task) <= most_cost) found.push_back(task);
    }
  }
  sort_by(found, [](int task) { return task; });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

void CoreFinder::order_ties(Core& core, double most_cost) const {
  std::vector<Task>& items = core.items;
  // A room that holds every item up to its own is no limit, so it may as well be the next one.
  Time load = 0;
  for (const Task& item : items) load += item.p;
  for (std::size_t i = items.size(); i > 1; --i) {
    load -= items[i - 1].p;
    if (load <= items[i - 2].d) items[i - 2].d = items[i - 1].d;
  }
  // The pass starts from the back, and long or costly items leave it the fewest states.
  sort_by(items, [&](const Task& item) {
    const double share = static_cast<double>(item.p) / static_cast<double>(item.d + 1);
    return sort_key(share + flip_cost(item.job) / (most_cost + 1), item.job);
  });
  sort_by(items, [](const Task& item) { return item.d; });
}

void CoreFinder::fix_the_rest(Core& core) const noexcept {
  Time load = 0;
  for (std::size_t j = 0; j < tasks_.size(); ++j) {
    load += tasks_[j].p * core.fixed[j];
    core.fixed_weight += tasks_[j].w * core.fixed[j];
  }
  Time room = kMaxTotal;
  auto item = core.items.rbegin();
  for (auto j = static_cast<int>(tasks_.size()) - 1; item != core.items.rend(); --j) {
    room = std::min(room, tasks_[j].d - load);
    load -= tasks_[j].p * core.fixed[j];
    for (; item != core.items.rend() && item->job == j; ++item) item->d = room;
  }
}

}  // namespace tardy::bounded
