#include "tardy/solvers/search/dispatch.hpp"

#include <algorithm>
#include <functional>

#include "tardy/model/machine_queue.hpp"
#include "tardy/util/order.hpp"

namespace tardy::search {

Plan dispatch(const Problem& problem, const Prices& prices) {
  const std::vector<Task>& tasks = problem.tasks;
  const std::vector<int> by_release = order_by(tasks, [](const Task& task) { return task.r; });
  Plan plan(problem.machines);
  MachineQueue machines{std::vector<Time>(problem.machines)};
  std::vector<int> waiting;  // A heap, with the earliest due date on top.
  Time now = 0;
  for (auto next = by_release.begin(); next != by_release.end() || !waiting.empty();) {
    now = std::max(now, machines.first().free_at);
    if (waiting.empty()) now = std::max(now, tasks[*next].r);
    for (; next != by_release.end() && tasks[*next].r <= now; ++next) {
      if (prices.share[*next] < 0.5) continue;
      waiting.push_back(*next);
      std::push_heap(waiting.begin(), waiting.end(), std::greater<>());
    }
    if (waiting.empty()) continue;
    std::pop_heap(waiting.begin(), waiting.end(), std::greater<>());
    const int task = waiting.back();
    waiting.pop_back();
    if (now + tasks[task].p > tasks[task].d) continue;
    plan[machines.first().machine].push_back(task);
    machines.occupy_first(now + tasks[task].p);
  }
  return plan;
}

}  // namespace tardy::search
