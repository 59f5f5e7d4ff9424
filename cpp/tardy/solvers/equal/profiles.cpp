#include "tardy/solvers/equal/profiles.hpp"

#include <algorithm>

#include "tardy/solvers/parallel/sorted_loads.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

/// Start times one job apart, from `first` to `last`.
struct Chain {
  Time first = 0;
  Time last = 0;
};

/// With the jobs dealt to the machines in turn, a machine runs at most n/m of them, rounded up. So
/// that many starts follow a release date, until one is in no job's window. Chains in step are
/// joined. They come by their remainder modulo p.
std::vector<Chain> start_chains(std::span<const Task> open, int machines) {
  if (open.empty()) return {};
  const Time p = open.front().p;
  const Count followers = (total_copies(open) - 1) / machines;
  std::vector<Chain> chains;
  for (const int index : order_by(open, [](const Task& task) { return task.r; })) {
    chains.push_back({open[index].r, open[index].d - p});
  }
  // A chain may step over a gap between windows that is shorter than a job.
  for (std::size_t first = 0, next = 0; first < chains.size(); first = next) {
    Time latest = chains[first].last;
    for (; next < chains.size() && chains[next].first < latest + p; ++next) {
      latest = std::max(latest, chains[next].last);
    }
    for (std::size_t i = first; i < next; ++i) {
      chains[i].last = chains[i].first + std::min(followers, (latest - chains[i].first) / p) * p;
    }
  }
  sort_by(chains, [p](const Chain& chain) { return chain.first % p; });
  std::vector<Chain> joined;
  for (const Chain& chain : chains) {
    if (joined.empty() || chain.first % p != joined.back().first % p ||
        chain.first > joined.back().last) {
      joined.push_back(chain);
    }
    joined.back().last = std::max(joined.back().last, chain.last);
  }
  return joined;
}

}  // namespace

Profiles::Forecast Profiles::forecast(std::span<const Task> open, int machines) {
  if (open.empty()) return {};
  const Time p = open.front().p;
  // The chains that have a job running at some time t each give one possible entry.
  struct Change {
    Time time = 0;
    int running = 0;
  };
  std::vector<Change> changes;
  const std::vector<Chain> chains = start_chains(open, machines);
  changes.reserve(chains.size());
  Forecast forecast;
  for (const Chain& chain : chains) changes.push_back({chain.last + p, -1});
  for (const Chain& chain : chains) {
    changes.push_back({chain.first, 1});
    const Count starts = (chain.last - chain.first) / p + 1;
    forecast.starts += static_cast<double>(starts);
  }
  sort_by(changes, [](const Change& change) { return change.time; });
  int running = 0;
  int most_running = 0;
  for (const Change& change : changes) {
    running += change.running;
    most_running = std::max(most_running, running);
  }
  forecast.profiles = forecast.starts * SortedLoads::volume(machines - 1, most_running);
  return forecast;
}

Profiles::Profiles(std::span<const Task> open, int machines, Monitor& monitor)
    : machines_(machines), length_(open.empty() ? 1 : open.front().p) {
  std::vector<Time> times;
  for (const Chain& chain : start_chains(open, machines)) {
    for (Time time = chain.first; time <= chain.last; time += length_) times.push_back(time);
  }
  sort_by(times, [](Time time) { return time; });
  for (std::size_t i = 0, running = 0; i < times.size(); ++i) {
    while (times[running] + length_ <= times[i]) ++running;
    std::vector<Time> entries{times[i]};
    for (std::size_t other = running; other <= i && machines > 1; ++other) {
      entries.push_back(times[other] + length_);
    }
    add_all(entries, monitor);
  }
  lefts_.insert(lefts_.end(), machines, times.empty() ? 0 : times.front());
  rights_.insert(rights_.end(), machines, open.empty() ? 0 : open.back().d);
}

/// Adds each sorted vector of these rising entries that begins with the first.
void Profiles::add_all(std::span<const Time> entries, Monitor& monitor) {
  SortedLoads::Loads picks(machines_);
  const auto choices = static_cast<Time>(entries.size());
  do {
    starts_.push_back(entries.front());
    for (int i = machines_ - 1; i >= 0; --i) rights_.push_back(entries[picks[i]]);
    lefts_.insert(lefts_.end(), rights_.end() - machines_ + 1, rights_.end());
    lefts_.push_back(entries.front() + length_);
    monitor.tick(machines_);
    // The picks fall from first to last, and the last, which is x_1, has to stay 0.
    picks.pop_back();
    if (picks.empty()) return;
    SortedLoads::advance(picks);
    picks.push_back(0);
  } while (picks.front() < choices);
}

bool Profiles::in_order(int left_side, int right_side) const noexcept {
  const std::span<const Time> from = left(left_side);
  const std::span<const Time> until = right(right_side);
  for (int i = 0; i < machines_; ++i) {
    if (from[i] > until[i]) return false;
  }
  return true;
}

int Profiles::first_from(Time time) const noexcept {
  return static_cast<int>(std::lower_bound(starts_.begin(), starts_.end(), time) - starts_.begin());
}

}  // namespace tardy
