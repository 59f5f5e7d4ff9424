#include <limits>
#include <utility>

#include "tardy/solvers/search/relaxed_pass.hpp"

namespace tardy::search {
namespace {

/// Rows fall with time, so a value at `cell` holds for the cells before it down to `floor`.
void spread_left(Value* row, int floor, int cell) noexcept {
  const Value value = row[cell];
  std::fill(std::partition_point(row + floor, row + cell, [&](Value v) { return v >= value; }),
            row + cell, value);
}

/// The same for a row that rises with time.
void spread_right(Value* row, int cell, int ceiling) noexcept {
  const Value value = row[cell];
  Value* next = row + cell + 1;
  std::fill(next, std::partition_point(next, row + ceiling + 1, [&](Value v) { return v < value; }),
            value);
}

void grow(std::vector<Value>& values, int size) {
  if (static_cast<int>(values.size()) >= size) return;
  values = std::vector<Value>();
  values.resize(size);
}

}  // namespace

void RelaxedPass::lay_out() {
  const std::vector<Copy>& list = copies_->list;
  const int blocks = static_cast<int>(copies_->blocks.size());
  rows_.resize(blocks);
  int first = std::numeric_limits<int>::max();
  for (int b = blocks - 1; b >= 0; --b) {
    const Block block = copies_->blocks[b];
    for (int c = block.begin; c <= block.anchor; ++c) first = std::min(first, list[c].first);
    rows_[b].first = first;
  }
  int size = 0;
  int last = 0;
  for (int b = 0; b < blocks; ++b) {
    const Copy& anchor = list[copies_->blocks[b].anchor];
    last = std::max(last, anchor.last + anchor.length);
    rows_[b].offset = size;
    rows_[b].last = last;
    size += last - rows_[b].first + 1;
  }
  grow(table_, size);
  for (std::vector<Value>* row : {&between_, &within_, &forward_}) grow(*row, last + 1);
  offsets_.resize(list.size());
}

bool RelaxedPass::run(const Copies& copies, std::span<const Value> gains) {
  copies_ = &copies;
  gains_ = gains;
  lay_out();
  best_ = 0;
  Value* between = between_.data();
  int floor = rows_.empty() ? 0 : rows_.back().last + 1;
  for (int b = static_cast<int>(rows_.size()) - 1; b >= 0; --b) {
    const Row row = rows_[b];
    std::fill(between + row.first, between + floor, best_);
    floor = row.first;
    std::copy(between + floor, between + row.last + 1, table_.data() + row.offset);
    const int first = sweep(b, 0, false);
    const int last = copies.list[copies.blocks[b].anchor].last;
    improve_row(between + first, within_.data() + first, last - first + 1, 0);
    spread_left(between, floor, first);
    best_ = between[floor];
    monitor_.tick(std::exchange(work_, 0) + (row.last - floor) / 4 + 30);
    if (best_ > kMostGain) return false;
  }
  return true;
}

/// Leaves in `within_` the gain of running the block, and returns the first cell written.
int RelaxedPass::sweep(int block, int from, bool keep) noexcept {
  const std::vector<Copy>& list = copies_->list;
  const auto [begin, anchor_index] = copies_->blocks[block];
  const Copy& anchor = list[anchor_index];
  Value* within = within_.data();
  int floor = std::max(anchor.first, from);
  const int size = anchor.last - floor + 1;
  if (size <= 0) return floor;
  const Value* next = &table_[rows_[block].offset + floor + anchor.length - rows_[block].first];
  add_row(within + floor, next, size, gains_[anchor.task]);
  if (keep) std::copy_n(within + floor, size, &inside_[offsets_[anchor_index] + floor]);
  work_ += size / 8;
  for (int c = anchor_index - 1; c >= begin; --c) {
    const Copy& copy = list[c];
    const Value gain = gains_[copy.task];
    const int first = std::max(copy.first, from);
    const int width = copy.last - first + 1;
    if (width <= 0 || (gain == 0 && !keep)) continue;
    if (first < floor) std::fill(within + first, within + floor, within[floor]);
    floor = std::min(floor, first);
    const Value* later = within + first + copy.length;
    if (keep) add_row(&inside_[offsets_[c] + first], later, width, gain);
    improve_row(within + first, later, width, gain);
    if (first > floor && within[first - 1] < within[first]) spread_left(within, floor, first);
    work_ += 10 + width / (keep ? 4 : 8);
  }
  return floor;
}

int RelaxedPass::reserve_inside(int block, int from) noexcept {
  int size = 0;
  for (int c = copies_->blocks[block].begin; c <= copies_->blocks[block].anchor; ++c) {
    const Copy& copy = copies_->list[c];
    const int first = std::max(copy.first, from);
    offsets_[c] = size - first;
    size += std::max(0, copy.last - first + 1);
  }
  return size;
}

void RelaxedPass::open(int block, int from) {
  grow(inside_, reserve_inside(block, from));
  sweep(block, from, true);
  monitor_.tick(std::exchange(work_, 0) + 20);
}

int RelaxedPass::follow(int block, int cell, Value value, std::vector<int>& path) const {
  const auto [begin, anchor] = copies_->blocks[block];
  const auto takes = [&](int c) {
    const Copy& copy = copies_->list[c];
    return cell <= copy.last && through(c, std::max(cell, copy.first)) == value;
  };
  for (int c = begin; c <= anchor; ++c) {
    if (c < anchor && (takes(anchor) || !takes(c))) continue;
    const Copy& copy = copies_->list[c];
    path.push_back(c);
    cell = std::max(cell, copy.first) + copy.length;
    value -= gains_[copy.task];
  }
  return cell;
}

const std::vector<int>& RelaxedPass::best_path() {
  path_.clear();
  int cell = 0;
  Value value = best_;
  for (int b = 0; value > 0; ++b) {
    if (after(b, cell) == value) continue;
    open(b, cell);
    cell = follow(b, cell, value, path_);
    value = after(b, cell);
  }
  return path_;
}

void RelaxedPass::narrow(Copies& copies, std::int64_t needed) {
  // `between_` now holds the greatest gain of the earlier blocks that ends by each cell.
  int ceiling = 0;
  between_[0] = 0;
  for (int b = 0; b < static_cast<int>(rows_.size()); ++b) {
    std::fill(between_.data() + ceiling, between_.data() + rows_[b].last + 1, between_[ceiling]);
    ceiling = rows_[b].last;
    open(b, 0);
    narrow_block(copies, b, needed);
  }
}

void RelaxedPass::narrow_block(Copies& copies, int block, std::int64_t needed) noexcept {
  const auto [begin, anchor] = copies.blocks[block];
  Value* forward = forward_.data();
  int ceiling = rows_[block].first;
  forward[ceiling] = between_[ceiling];
  for (int c = begin; c <= anchor; ++c) {
    Copy& copy = copies.list[c];
    const int end = copy.last + copy.length;
    if (end > ceiling) {
      lift_row(forward + ceiling, &between_[ceiling], end - ceiling + 1, forward[ceiling]);
      ceiling = end;
    }
    const auto falls_short = [&](int t) {
      return std::int64_t{forward[t]} + through(c, t) < needed;
    };
    work_ += 20 + copy.width() / 2;
    while (copy.width() > 0 && falls_short(copy.first)) ++copy.first;
    while (copy.width() > 0 && falls_short(copy.last)) --copy.last;
    if (copy.width() <= 0) continue;
    Value* row = c == anchor ? between_.data() : forward;
    std::copy_n(forward + copy.first, copy.width(), within_.data());
    improve_row(row + copy.first + copy.length, within_.data(), copy.width(), gains_[copy.task]);
    spread_right(row, copy.last + copy.length, c == anchor ? rows_[block].last : ceiling);
  }
}

}  // namespace tardy::search
