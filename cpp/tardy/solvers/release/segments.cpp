#include "tardy/solvers/release/segments.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/solvers/grid/most_weight.hpp"
#include "tardy/util/order.hpp"

namespace tardy {

Segments::Segments(std::span<const Task> open) : copies_(total_copies(open)) {
  Released so_far;
  for (const int index : order_by(open, [](const Task& task) { return task.r; })) {
    const Task& task = open[index];
    so_far = {std::max(so_far.longest, task.p), so_far.length + task.p * task.count,
              std::max(so_far.latest_due, task.d)};
    if (releases_.empty() || releases_.back() != task.r) {
      releases_.push_back(task.r);
      released_.emplace_back();
    }
    released_.back() = so_far;
  }
}

bool Segments::next_guess(std::vector<Time>& starts) const noexcept {
  for (std::size_t l = starts.size(); l-- > 1;) {
    // A segment starts late only if a job starts before its release date and ends on time.
    const Released& before = released_[l - 1];
    const Time latest = std::min(
        {releases_[l] + before.longest - 1, starts[l - 1] + before.length, before.latest_due});
    if (starts[l - 1] >= releases_[l] || starts[l] >= latest) continue;
    ++starts[l];
    for (++l; l < starts.size(); ++l) starts[l] = std::max(releases_[l], starts[l - 1]);
    return true;
  }
  return false;
}

std::vector<Segment> Segments::under(const std::vector<Time>& starts) const {
  std::vector<Segment> segments;
  for (std::size_t l = 0; l < starts.size(); ++l) {
    Time end = std::min(starts[l] + released_[l].length, released_[l].latest_due);
    if (l + 1 < starts.size()) end = std::min(end, starts[l + 1]);
    if (end > starts[l]) segments.push_back({releases_[l], starts[l], end - starts[l]});
  }
  return segments;
}

Cost Segments::cost() const noexcept {
  constexpr double kMovesPerMs = 5e5;
  constexpr double kMsPerRow = 1e-3;
  double guesses = 1;
  double usual_columns = 1;
  double most_columns = 1;
  double last_columns = 1;
  for (std::size_t l = 0; l < releases_.size(); ++l) {
    const Released& released = released_[l];
    const Time room = std::min(released.length, released.latest_due - releases_[l]);
    const bool last = l + 1 == releases_.size();
    const Time gap = last ? room : releases_[l + 1] - releases_[l];
    if (l > 0) {
      // It starts at one of these times, or is covered whole by one job.
      const Time overrun = std::min(released_[l - 1].longest - 1,
                                    std::max<Time>(0, released_[l - 1].latest_due - releases_[l]));
      guesses *= static_cast<double>((last ? overrun : std::min(overrun, gap)) + 1);
    }
    if (last) {
      last_columns = static_cast<double>(room + 1);
    } else {
      usual_columns *= static_cast<double>(std::min(room, gap) + 1);
      most_columns *= static_cast<double>(std::min(room, gap + released.longest - 1) + 1);
    }
  }
  const auto count = static_cast<double>(releases_.size());
  if (count > 1) {
    // What one segment gains the next loses, and equal shares give the greatest product.
    const auto span = static_cast<double>(releases_.back() - releases_.front() +
                                          released_[releases_.size() - 2].longest - 1);
    most_columns = std::min(most_columns, std::pow(1 + span / (count - 1), count - 1));
  }
  const auto rows = static_cast<double>(copies_);
  return {guesses * rows * (usual_columns * last_columns * count / kMovesPerMs + kMsPerRow),
          MostWeightRecurrence::bytes(rows, most_columns * last_columns)};
}

}  // namespace tardy
