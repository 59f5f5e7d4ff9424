#include "tardy/solvers/search/copies.hpp"

namespace tardy::search {
namespace {

constexpr double kWorkPerCopy = 12;
constexpr double kWorkPerCell = 0.15;
/// Past this, a coarser grid serves better than waiting for the passes.
constexpr double kMostCells = 4e8;
/// The list itself, a branch's own, the room that they grow into, and a pass's index.
constexpr double kBytesPerCopy = 4 * sizeof(Copy);
/// More cells than this for an average task add next to nothing to the bound.
constexpr double kFinestLength = 512;

/// Calls `visit(anchor, fillers)` from the last block to the first while it returns true. The
/// fillers come in release order.
template <class Visit>
void for_each_block(const Problem& problem, std::span<const Fate> fates, Monitor& monitor,
                    const Visit& visit) {
  const std::vector<Task>& tasks = problem.tasks;
  std::vector<int> due_later;
  std::vector<int> fillers;
  for (int j = problem.size() - 1; j >= 0; --j) {
    if (fates[j] == Fate::tardy) continue;
    while (!due_later.empty() && tasks[due_later.back()].r >= tasks[j].d) due_later.pop_back();
    fillers.clear();
    auto place = due_later.begin();
    for (; place != due_later.end() && tasks[*place].r < tasks[j].r; ++place) {
      if (tasks[*place].r <= latest_start(tasks[*place], tasks[j])) fillers.push_back(*place);
    }
    monitor.tick(static_cast<std::int64_t>(due_later.size() / 8) + (place - due_later.begin()));
    due_later.insert(place, j);
    if (!visit(j, fillers)) return;
  }
}

}  // namespace

Grid choose_grid(const Problem& problem, std::span<const Fate> fates, double most_work,
                 double most_bytes, Monitor& monitor) {
  const std::vector<Task>& tasks = problem.tasks;
  double count = 0;
  double visited = 0;
  double stored = 3 * static_cast<double>(tasks.back().d);
  double largest_block = 0;
  Time floor = kMaxTotal;
  const auto has_room = [&] {
    return count * kWorkPerCopy < most_work && 2 * count * kBytesPerCopy < most_bytes;
  };
  for_each_block(problem, fates, monitor, [&](int j, const std::vector<int>& fillers) {
    auto block = static_cast<double>(tasks[j].d - tasks[j].r);
    for (const int i : fillers) {
      block += static_cast<double>(latest_start(tasks[i], tasks[j]) - tasks[i].r);
    }
    floor = std::min(floor, tasks[fillers.empty() ? j : fillers.front()].r);
    count += static_cast<double>(fillers.size() + 1);
    stored += static_cast<double>(tasks[j].d - floor);
    visited += block;
    largest_block = std::max(largest_block, block);
    return has_room();
  });
  if (!has_room()) return {};
  const double mean_length = static_cast<double>(total_time(tasks)) / problem.size();
  const double coarsening = std::max({(visited + stored) / kMostCells,
                                      2 * sizeof(int) * (stored + largest_block) / most_bytes,
                                      mean_length / kFinestLength, 1.0});
  const int shift = static_cast<int>(std::ceil(std::log2(coarsening)));
  return {shift, count * kWorkPerCopy + std::ldexp(visited + 3 * stored, -shift) * kWorkPerCell,
          count * kBytesPerCopy + std::ldexp(stored + largest_block, -shift) * sizeof(int)};
}

void Copies::compact(std::span<const Fate> fates) noexcept {
  const auto is_gone = [&](const Copy& copy) {
    return copy.width() <= 0 || fates[copy.task] == Fate::tardy;
  };
  int size = 0;
  std::size_t kept = 0;
  for (const Block block : blocks) {
    const Copy anchor = list[block.anchor];
    if (is_gone(anchor)) continue;
    const int begin = size;
    for (int c = block.begin; c < block.anchor; ++c) {
      Copy filler = list[c];
      filler.last = std::min(filler.last, anchor.last - filler.length);
      if (!is_gone(filler)) list[size++] = filler;
    }
    list[size] = anchor;
    blocks[kept++] = {begin, size++};
  }
  list.erase(list.begin() + size, list.end());
  blocks.erase(blocks.begin() + static_cast<int>(kept), blocks.end());
}

Copies make_copies(const Problem& problem, std::span<const Fate> fates, int shift,
                   Monitor& monitor) {
  Copies copies{.shift = shift};
  const std::vector<Task>& tasks = problem.tasks;
  const auto add = [&](int j, Time last) {
    copies.list.push_back({j, copies.cell(tasks[j].p), copies.cell(tasks[j].r), copies.cell(last)});
  };
  // Built backwards and then turned round.
  for_each_block(problem, fates, monitor, [&](int j, const std::vector<int>& fillers) {
    const int anchor = static_cast<int>(copies.list.size());
    copies.blocks.push_back({anchor + static_cast<int>(fillers.size()), anchor});
    add(j, tasks[j].d - tasks[j].p);
    for (auto i = fillers.rbegin(); i != fillers.rend(); ++i) {
      add(*i, latest_start(tasks[*i], tasks[j]));
    }
    return true;
  });
  std::reverse(copies.list.begin(), copies.list.end());
  std::reverse(copies.blocks.begin(), copies.blocks.end());
  const int last = static_cast<int>(copies.list.size()) - 1;
  for (Block& block : copies.blocks) block = {last - block.begin, last - block.anchor};
  return copies;
}

}  // namespace tardy::search
