#include "tardy/solvers/weighted/bounded/pareto_pass.hpp"

#include <algorithm>

#include "tardy/solvers/weighted/bounded/scatter.hpp"

namespace tardy::bounded {
namespace {

constexpr int kDecisionsPerSnapshot = 32;

/// Gives bounds for falling rooms, and looks in the tree only when it leaves a line.
class BoundSweep {
 public:
  explicit BoundSweep(const FillBound& bound) noexcept : bound_(bound) {}

  double of(const State& state) noexcept {
    if (state.room < line_.from) line_ = bound_.line_at(state.room);
    return state.weight + line_.weight + (state.room - line_.from) * line_.slope;
  }

 private:
  const FillBound& bound_;
  FillBound::Line line_{std::numeric_limits<double>::infinity()};
};

std::vector<Task> with_envelope(std::span<const Task> items, const Front& front) {
  std::vector<Task> relaxed = front.envelope();
  relaxed.insert(relaxed.end(), items.begin() + front.size(), items.end());
  return relaxed;
}

}  // namespace

void ParetoPass::List::reset(std::size_t wanted) {
  size = 0;
  if (wanted <= capacity) return;
  capacity = wanted + wanted / 2;
  data.reset();
  data.reset(new State[capacity]);
}

ParetoPass::ParetoPass(std::span<const Task> items, const Front& front, Weight target,
                       std::size_t width)
    : items_(items),
      front_(front),
      bound_(with_envelope(items, front)),
      least_bound_(static_cast<double>(target) - bound_.margin()),
      width_(width),
      items_left_(static_cast<int>(items.size())) {
  current_.reset(1);
  current_.data[0] = {bound_.load(), 0, 0, 0};
  const bool hopeful =
      !front.list(front.size()).empty() && bound_of(current_.data[0]) >= least_bound_;
  current_.size = hopeful ? 1 : 0;
}

double ParetoPass::bound_of(const State& state) const noexcept {
  return BoundSweep(bound_).of(state);
}

double ParetoPass::bytes() const noexcept {
  constexpr double kBytesPerItem = sizeof(Task) + 80;
  const auto size = static_cast<double>(current_.size);
  const double lists = static_cast<double>(current_.capacity) +
                       std::max(static_cast<double>(previous_.capacity), 3 * size);
  return lists * sizeof(State) + 4 * size * sizeof(double) + snapshot_bytes_ +
         static_cast<double>(front_.entries() * sizeof(Front::Entry)) +
         kBytesPerItem * static_cast<double>(items_.size());
}

void ParetoPass::advance() {
  const int decided = static_cast<int>(items_.size()) - items_left_;
  if (decided > 0 && decided % kDecisionsPerSnapshot == 0) take_snapshot();
  const Task& item = items_[--items_left_];
  bound_.remove_last_item();
  std::swap(current_, previous_);
  current_.reset(2 * previous_.size);
  merge(static_cast<double>(item.p), static_cast<double>(item.w));
  if (current_.size > width_) narrow();
}

void ParetoPass::merge(double p, double w) noexcept {
  const State* skip = previous_.data.get();
  const State* const skip_end = skip + previous_.size;
  const State* take = skip;
  const State* const take_end =
      std::partition_point(skip, skip_end, [p](const State& state) { return state.room >= p; });
  State* const first = current_.data.get();
  State* out = first;
  const double usable = bound_.load();
  const double least_bound = least_bound_;
  BoundSweep bounds(bound_);
  double heaviest = -1;
  while (skip != skip_end || take != take_end) {
    State state;
    if (take == take_end || (skip != skip_end && skip->room >= take->room - p)) {
      state = {skip->room, skip->weight, skip->taken << 1, skip->ancestor};
      ++skip;
    } else {
      state = {take->room - p, take->weight + w, take->taken << 1 | 1, take->ancestor};
      ++take;
    }
    if (state.weight <= heaviest) continue;
    heaviest = state.weight;
    if (state.room > usable) state.room = usable;
    if (bounds.of(state) < least_bound) continue;
    if (out != first && out[-1].room == state.room) --out;
    *out++ = state;
  }
  current_.size = out - first;
}

void ParetoPass::narrow() {
  // The noise picks evenly among equal bounds. It only adds, so a score is still a true bound.
  const double noise = (1e-3 + bound_.margin()) * 0x1p-32;
  const std::span<State> states = current_.view();
  std::vector<double> scores(states.size());
  BoundSweep bounds(bound_);
  for (std::size_t i = 0; i < states.size(); ++i) {
    scores[i] = bounds.of(states[i]) + noise * scatter(static_cast<Time>(states[i].room));
  }
  std::vector<double> ranked = scores;
  const auto cut = ranked.end() - static_cast<std::ptrdiff_t>(width_ * 3 / 4);
  std::nth_element(ranked.begin(), cut, ranked.end());
  current_.size = 0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    if (scores[i] >= *cut && current_.size < width_) {
      states[current_.size++] = states[i];
    } else {
      lost_bound_ = std::max(lost_bound_, scores[i] + bound_.margin());
    }
  }
}

void ParetoPass::take_snapshot() {
  std::vector<Link>& links = snapshots_.emplace_back(current_.size);
  for (std::uint32_t i = 0; i < links.size(); ++i) {
    State& state = current_.data[i];
    links[i] = {state.taken, state.ancestor};
    state.ancestor = i;
  }
  snapshot_bytes_ += static_cast<double>(links.size() * sizeof(Link));
}

ParetoPass::Selection ParetoPass::best() const {
  Selection best;
  Link link{};
  Front::Entry start{};
  for (const State& state : states()) {
    const Front::Entry* entry = front_.best_within(static_cast<Time>(state.room));
    if (entry == nullptr) break;
    const Weight weight = entry->weight + static_cast<Weight>(state.weight);
    if (weight <= best.weight) continue;
    best.weight = weight;
    link = {state.taken, state.ancestor};
    start = *entry;
  }
  if (best.weight < 0) return best;
  front_.add_taken(start, best.items);
  auto snapshot = snapshots_.rbegin();
  const auto size = static_cast<int>(items_.size());
  for (int item = front_.size(); item < size; ++item) {
    if (item > front_.size() && (size - item) % kDecisionsPerSnapshot == 0)
      link = (*snapshot++)[link.ancestor];
    if ((link.taken & 1U) != 0) best.items.push_back(item);
    link.taken >>= 1;
  }
  return best;
}

}  // namespace tardy::bounded
