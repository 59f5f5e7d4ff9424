#include "tardy/solvers/rules/dodging.hpp"

#include <algorithm>
#include <utility>

#include "tardy/solvers/forbidden/length_groups.hpp"
#include "tardy/solvers/rules/list_schedule.hpp"

namespace tardy {

Schedule dodging_schedule(const Instance& instance) {
  constexpr std::ptrdiff_t kMostTries = 16;
  const std::vector<Time>& forbidden = instance.forbidden;
  const LengthGroups groups(instance);
  std::vector<std::pair<Count, int>> heap;
  for (int group = 0; group < groups.size(); ++group) {
    heap.emplace_back(groups.count(group), group);
    std::push_heap(heap.begin(), heap.end());
  }
  Schedule runs;
  for (Time now = first_allowed(instance, 0); !heap.empty();) {
    const auto next = std::upper_bound(forbidden.begin(), forbidden.end(), now);
    auto tried = heap.end();
    bool fits = false;
    while (!fits && tried != heap.begin() && heap.end() - tried < kMostTries) {
      std::pop_heap(heap.begin(), tried--);
      fits = !std::binary_search(next, forbidden.end(), now + groups.length(tried->second));
    }
    if (fits) {
      auto& [left, group] = *tried;
      const Time p = groups.length(group);
      const Count copies = next == forbidden.end()
                               ? left
                               : std::clamp<Count>((*next - now - 1) / p, 1, (left + 1) / 2);
      runs.push_back({group, 0, now, copies});
      now += p * copies;
      left -= copies;
      if (left == 0) tried = heap.erase(tried);
    } else {
      now = first_allowed(instance, now + 1);
    }
    while (tried != heap.end()) std::push_heap(heap.begin(), ++tried);
  }
  return groups.dealt(runs);
}

}  // namespace tardy
