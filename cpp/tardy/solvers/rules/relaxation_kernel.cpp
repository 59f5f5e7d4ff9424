#include <algorithm>
#include <cmath>

#include "tardy/solvers/rules/relaxation.hpp"

namespace tardy {
namespace {

struct Entry {
  double density;
  int task;
};

/// Rounding keeps the order of quotients, so only equal doubles need the exact comparison.
struct Denser {
  const Task* tasks;

  bool operator()(const Entry& a, const Entry& b) const noexcept {
    if (a.density != b.density) return a.density > b.density;
    if (is_less_dense(tasks[b.task], tasks[a.task])) return true;
    return !is_less_dense(tasks[a.task], tasks[b.task]) && a.task > b.task;
  }
};

void shed_overloads(std::span<const Task> tasks, int machines, Relaxation& relaxation,
                    std::vector<Entry>& heap) noexcept {
  const Denser denser{tasks.data()};
  Time opening = kMaxTotal;
  for (const Task& task : tasks) opening = std::min(opening, task.r);
  const Time longest_stretch = kMaxTotal / machines;
  auto end = heap.begin();
  Time load = 0;
  for (int j = 0; j < static_cast<int>(tasks.size()); ++j) {
    const Task& task = tasks[j];
    const Time stretch = task.d - opening;
    const Time room = stretch > longest_stretch ? kMaxTotal : stretch * machines;
    load += relaxation.early_time[j] = task.p * task.count;
    *end++ = {static_cast<double>(task.w) / static_cast<double>(task.p), j};
    std::push_heap(heap.begin(), end, denser);
    while (load > room) {
      const int worst = relaxation.last_shed[j] = heap.front().task;
      const Time shed = std::min(load - room, relaxation.early_time[worst]);
      load -= shed;
      relaxation.early_time[worst] -= shed;
      if (relaxation.early_time[worst] == 0) std::pop_heap(heap.begin(), end--, denser);
    }
  }
}

void add_up_weight(std::span<const Task> tasks, Relaxation& relaxation) noexcept {
  const std::vector<Time>& early_time = relaxation.early_time;
  Weight whole = 0;
  double fractions = 0;
  for (std::size_t j = 0; j < tasks.size(); ++j) {
    const Task& task = tasks[j];
    if (early_time[j] == task.p * task.count) {
      whole += task.w * task.count;
    } else if (early_time[j] > 0) {
      const __int128 scaled = static_cast<__int128>(early_time[j]) * task.w;
      whole += static_cast<Weight>(scaled / task.p);
      fractions +=
          static_cast<double>(static_cast<Time>(scaled % task.p)) / static_cast<double>(task.p);
    }
  }
  // The margin is far above the error of adding two million fractions.
  fractions *= 1 + 1e-9;
  relaxation.early_weight = whole + static_cast<Weight>(fractions);
  relaxation.fraction = fractions - std::floor(fractions);
}

}  // namespace

bool is_less_dense(const Job& a, const Job& b) noexcept {
  if ((a.w | a.p | b.w | b.p) <= INT32_MAX) return a.w * b.p < b.w * a.p;
  return static_cast<__int128>(a.w) * b.p < static_cast<__int128>(b.w) * a.p;
}

std::vector<Count> rounded(std::span<const Task> tasks, const Relaxation& relaxation) {
  std::vector<Count> copies(tasks.size());
  Time spare = 0;
  for (std::size_t j = 0; j < tasks.size(); ++j) {
    if (relaxation.early_time[j] == 0) continue;
    spare += relaxation.early_time[j];
    copies[j] = spare >= tasks[j].p * tasks[j].count ? tasks[j].count : spare / tasks[j].p;
    spare -= copies[j] * tasks[j].p;
  }
  return copies;
}

Relaxation relax(std::span<const Task> tasks, int machines) {
  Relaxation relaxation{std::vector<Time>(tasks.size()), std::vector<int>(tasks.size(), -1)};
  std::vector<Entry> heap(tasks.size());
  shed_overloads(tasks, machines, relaxation, heap);
  add_up_weight(tasks, relaxation);
  return relaxation;
}

}  // namespace tardy
