#include "tardy/solvers/equal/period_assignment.hpp"

#include <algorithm>

#include "tardy/util/order.hpp"

namespace tardy {

std::vector<Count> heaviest_that_fit(const milp::JobTypes& types,
                                     std::span<const PeriodRange> ranges,
                                     std::span<const Count> starts) {
  std::vector<Task> offers;  // Here `job` is the type.
  std::vector<Time> firsts;
  for (int type = 0; type < types.size(); ++type) {
    firsts.push_back(ranges[type].first);
    for (const Task& member : types[type].members) offers.push_back({member, type});
  }
  firsts = milp::sorted_distinct(firsts);

  // By first and last period: the starts in that range, less the jobs taken that must use them.
  // More than all the jobs are as good as any number.
  const std::size_t periods = starts.size();
  std::vector<Count> spare(firsts.size() * periods);
  for (std::size_t row = 0; row < firsts.size(); ++row) {
    Count sum = 0;
    for (auto last = static_cast<std::size_t>(firsts[row]); last < periods; ++last) {
      spare[row * periods + last] = sum = std::min(sum + starts[last], kMaxTotal);
    }
  }

  std::vector<Count> taken(types.size());
  for (const int index : order_by(offers, [](const Task& offer) { return -offer.w; })) {
    const PeriodRange range = ranges[offers[index].job];
    const auto for_ranges_around = [&](const auto& visit) {
      for (std::size_t row = 0; row < firsts.size() && firsts[row] <= range.first; ++row) {
        for (std::size_t last = range.end - 1; last < periods; ++last) {
          visit(spare[row * periods + last]);
        }
      }
    };
    Count copies = offers[index].count;
    for_ranges_around([&](Count room) { copies = std::min(copies, room); });
    if (copies > 0) for_ranges_around([&](Count& room) { room -= copies; });
    taken[offers[index].job] += copies;
  }
  return taken;
}

}  // namespace tardy
