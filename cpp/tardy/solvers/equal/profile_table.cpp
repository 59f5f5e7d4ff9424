#include "tardy/solvers/equal/profile_table.hpp"

#include <algorithm>

#include "tardy/util/order.hpp"

namespace tardy {
namespace {

constexpr int kNotNeeded = -1;
constexpr int kOutOfOrder = -2;
constexpr double kBytesPerRow = sizeof(Task) + sizeof(std::vector<Weight>) + 2 * sizeof(Visit) + 32;

int busy_machines(const Instance& instance, std::span<const Task> open) noexcept {
  return static_cast<int>(std::clamp<Count>(total_copies(open), 1, instance.machines));
}

/// All but the cells and the list of gaps.
double fixed_bytes(double rows, double profiles, int machines) noexcept {
  const double sides = profiles + 1;
  return rows * kBytesPerRow + sides * (sides * sizeof(int) + 4.0 * machines * sizeof(Time));
}

}  // namespace

Cost ProfileTable::cost(const Instance& instance) {
  constexpr double kSplitsPerMs = 2e5;
  const std::vector<Task> open = open_tasks(instance);
  const int machines = busy_machines(instance, open);
  const auto [starts, profiles] = Profiles::forecast(open, machines);
  const auto rows = static_cast<double>(total_copies(open));
  // A job has only the starts in its window, and only the gaps around its release date.
  double choices = 0;
  if (!open.empty()) {
    Time first = kMaxTotal;
    for (const Task& task : open) first = std::min(first, task.r);
    const auto horizon = static_cast<double>(open.back().d - first);
    for (const Task& task : open) {
      choices += static_cast<double>(task.count) * static_cast<double>(task.d - task.r) / horizon;
    }
  }
  // At most half of all pairs are in order, and the rows grow from one gap to about all of them.
  const double gaps = (profiles + 2) * (profiles + 2) / 2;
  return {gaps * (choices * profiles / 50 + rows + machines) / kSplitsPerMs,
          fixed_bytes(rows, profiles, machines) + gaps * (rows / 3 + 2) * sizeof(Weight)};
}

ProfileTable::ProfileTable(const Instance& instance, Monitor& monitor)
    : ProfileTable(open_tasks(instance), busy_machines(instance, open_tasks(instance)), monitor) {}

ProfileTable::ProfileTable(const std::vector<Task>& open, int machines, Monitor& monitor)
    : profiles_(open, machines, monitor), tasks_(expanded(open)), rows_(tasks_.size() + 1) {
  const int sides = profiles_.size() + 1;
  numbers_.reserve(slot(sides, 0));
  for (int left = 0; left < sides; ++left) {
    numbers_.resize(slot(left + 1, 0));
    for (int right = 0; right < sides; ++right) {
      numbers_[slot(left, right)] = profiles_.in_order(left, right) ? kNotNeeded : kOutOfOrder;
    }
    monitor.tick(sides);
  }
  need(sides - 1, sides - 1);
  find_needed_gaps(monitor);
  for (Index row = 1; row <= last_row(); ++row) {
    monitor.set_fraction(0.5 + static_cast<double>(row) / static_cast<double>(last_row()) / 2);
    for (int gap = 0; gap < width(row); ++gap) monitor.tick(fill_cell(row, gap));
  }
}

std::size_t ProfileTable::slot(int left, int right) const noexcept {
  return static_cast<std::size_t>(left) * (profiles_.size() + 1) + right;
}

bool ProfileTable::belongs(Index row, int gap) const noexcept {
  const Time release = task(row).r;
  return release >= profiles_.left(gaps_[gap].left).back() - profiles_.length() &&
         release < profiles_.right(gaps_[gap].right).front();
}

/// Returns the work done.
template <class Visitor>
std::int64_t ProfileTable::for_each_split(Index row, int gap, const Visitor& visit) const {
  if (!belongs(row, gap)) return 1;
  const Task& job = task(row);
  const auto [left, right] = gaps_[gap];
  const int first = profiles_.first_from(std::max(job.r, profiles_.left(left).front()));
  const int end = profiles_.first_from(std::min(job.d - job.p, profiles_.right(right).front()) + 1);
  for (int x = first; x < end; ++x) {
    const int before = numbers_[slot(left, x)];
    if (before == kOutOfOrder) continue;
    const int after = numbers_[slot(x, right)];
    if (after != kOutOfOrder) visit(Split{x, before, after});
  }
  return 1 + std::max(0, end - first);
}

void ProfileTable::need(int left, int right) {
  numbers_[slot(left, right)] = static_cast<int>(gaps_.size());
  gaps_.push_back({left, right});
}

void ProfileTable::find_needed_gaps(Monitor& monitor) {
  double bytes =
      fixed_bytes(static_cast<double>(last_row()), profiles_.size(), profiles_.machines());
  for (Index row = last_row(); row >= 1; --row) {
    monitor.set_fraction(0.5 - static_cast<double>(row) / static_cast<double>(last_row()) / 2);
    const auto count = static_cast<double>(gaps_.size());
    bytes += count * sizeof(Weight);
    monitor.reserve(bytes + 2 * count * sizeof(Gap));
    rows_[row].resize(gaps_.size());
    for (int gap = 0; gap < width(row) && row > 1; ++gap) {
      const Gap whole = gaps_[gap];
      monitor.tick(for_each_split(row, gap, [&](const Split& split) {
        if (split.before == kNotNeeded) need(whole.left, split.profile);
        if (split.after == kNotNeeded) need(split.profile, whole.right);
      }));
    }
  }
}

Weight ProfileTable::value_with(Index row, const Split& split) const noexcept {
  return value(row - 1, split.before) + task(row).w + value(row - 1, split.after);
}

std::int64_t ProfileTable::fill_cell(Index row, int gap) noexcept {
  Weight best = value(row - 1, gap);
  const std::int64_t work = for_each_split(row, gap, [&](const Split& split) noexcept {
    best = std::max(best, value_with(row, split));
  });
  rows_[row][gap] = best;
  return work;
}

std::vector<Split> ProfileTable::splits(Index row, int gap) const {
  std::vector<Split> found;
  for_each_split(row, gap, [&](const Split& split) { found.push_back(split); });
  return found;
}

Visit ProfileTable::decision(Index row, int gap) const {
  if (value(row, gap) > value(row - 1, gap)) {
    for (const Split& split : splits(row, gap)) {
      if (value_with(row, split) == value(row, gap)) return {row, gap, split};
    }
  }
  return {row, gap, {-1}};
}

std::vector<Visit> ProfileTable::trace_back(Index row, int gap) const {
  std::vector<Visit> visits;
  std::vector<int> open_gaps{gap};
  for (; row >= 1; --row) {
    // The open gaps share no release date, so a job belongs in one at most.
    const auto home = std::find_if(open_gaps.begin(), open_gaps.end(),
                                   [&](int number) { return belongs(row, number); });
    if (home == open_gaps.end()) continue;
    visits.push_back(decision(row, *home));
    const Split& split = visits.back().split;
    if (split.profile < 0) continue;
    *home = split.before;
    open_gaps.push_back(split.after);
  }
  return visits;
}

Schedule ProfileTable::schedule(std::span<const Visit> visits) const {
  Schedule runs;
  for (const Visit& visit : visits) {
    if (visit.split.profile < 0) continue;
    runs.push_back({task(visit.row).job, 0, profiles_.right(visit.split.profile).front()});
  }
  sort_by(runs, [](const Run& run) { return run.start; });
  for (std::size_t i = 0; i < runs.size(); ++i) {
    runs[i].machine = static_cast<int>(i % profiles_.machines());
  }
  return runs;
}

}  // namespace tardy
