#include "tardy/milp/job_types.hpp"

#include <algorithm>
#include <iterator>

#include "tardy/util/order.hpp"

namespace tardy::milp {
namespace {

void sort_tasks(std::vector<Task>& tasks, Field field, int direction = 1) {
  sort_by(tasks, [=](const Task& task) { return direction * (task.*field); });
}

}  // namespace

JobTypes job_types(std::vector<Task> tasks, std::initializer_list<Field> fields,
                   const Preference& preference) {
  sort_tasks(tasks, preference.field, preference.direction);
  for (auto field = std::rbegin(fields); field != std::rend(fields); ++field) {
    sort_tasks(tasks, *field);
  }
  JobTypes types{fields, preference};
  for (const Task& task : tasks) {
    const auto agrees = [&](Field field) { return task.*field == types.list.back().*field; };
    if (types.list.empty() || !std::all_of(fields.begin(), fields.end(), agrees)) {
      types.list.push_back({{task.p, task.d, task.w, task.r, 0}});
    }
    types.list.back().count += task.count;
    types.list.back().members.push_back(task);
  }
  return types;
}

std::vector<Time> sorted_distinct(std::span<const Time> values) {
  std::vector<Time> sorted;
  for (const int index : order_by(values)) {
    if (sorted.empty() || sorted.back() != values[index]) sorted.push_back(values[index]);
  }
  return sorted;
}

std::vector<Time> distinct(std::span<const Task> tasks, Field field) {
  std::vector<Time> values(tasks.size());
  for (std::size_t index = 0; index < tasks.size(); ++index) values[index] = tasks[index].*field;
  return sorted_distinct(values);
}

std::vector<Time> all_dates(std::span<const Task> tasks, Time shift) {
  std::vector<Time> dates(2 * tasks.size());
  for (std::size_t index = 0; index < tasks.size(); ++index) {
    dates[2 * index] = tasks[index].r;
    dates[2 * index + 1] = tasks[index].d + shift;
  }
  return sorted_distinct(dates);
}

int place_of(Time date, std::span<const Time> dates) noexcept {
  return static_cast<int>(std::lower_bound(dates.begin(), dates.end(), date) - dates.begin());
}

void Stock::take(int type, Count count, std::vector<Task>& out) {
  Place& place = places_[type];
  while (count > 0) {
    const Task& member = types_[type].members[place.member];
    const Count taken = std::min(count, member.count - place.used);
    out.push_back(member);
    out.back().count = taken;
    count -= taken;
    place.used += taken;
    if (place.used == member.count) place = {place.member + 1, 0};
  }
}

Schedule by_due_date(const JobTypes& types, std::span<const Count> early) {
  Stock stock(types);
  std::vector<Task> tasks;
  for (int type = 0; type < types.size(); ++type) stock.take(type, early[type], tasks);
  sort_tasks(tasks, &Job::d);
  return in_sequence(tasks);
}

}  // namespace tardy::milp
