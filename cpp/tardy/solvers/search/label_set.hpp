/// Storage for labels: the set after one block, and the history that leads back to a schedule.
#pragma once

#include <cstdint>
#include <vector>

#include "tardy/solvers/search/problem.hpp"

namespace tardy::search {

/// A label is a row of numbers: these, then the machines' free times, rising, then the used bits.
enum LabelField {
  kWeight,  ///< Of its early tasks.
  kScore,   ///< Its gains, plus the multipliers of all tasks that it has not passed over.
  kBound,   ///< The score plus the most that its machines can still gain.
  kLast,    ///< Its last placement in the history, or -1.
  kFreeAt
};

class LabelSet {
 public:
  LabelSet() = default;
  LabelSet(int machines, int words, int width, std::int64_t needed)
      : machines_(machines), stride_(kFreeAt + machines + words), width_(width), needed_(needed) {}

  int size() const noexcept { return size_; }
  int stride() const noexcept { return stride_; }
  std::int64_t* operator[](int label) noexcept { return &rows_[std::size_t{1} * label * stride_]; }
  const std::int64_t* operator[](int label) const noexcept {
    return &rows_[std::size_t{1} * label * stride_];
  }

  /// The least bound that a new label must have.
  std::int64_t cutoff() const noexcept { return cutoff_; }
  bool was_cut() const noexcept { return was_cut_; }
  bool is_crowded() const noexcept { return size_ >= 3 * width_; }

  void clear() noexcept;

  /// Room for one more label.
  std::int64_t* add();

  /// Drops dominated labels, and all but the `width` of highest bound, which then come in order.
  void reduce();

  /// Exchanges the labels alone.
  void swap_labels(LabelSet& other) noexcept;

 private:
  struct Key {
    std::int64_t first, second, third;
    int label;
  };

  void sort_keys() noexcept;
  void drop_dominated() noexcept;
  bool dominates(int a, int b) const noexcept;

  int machines_ = 1;
  int stride_ = 1;
  int width_ = 1;
  int size_ = 0;
  std::int64_t needed_ = 0;
  std::int64_t cutoff_ = 0;
  bool was_cut_ = false;
  std::vector<std::int64_t> rows_;
  std::vector<std::int64_t> spare_;
  std::vector<Key> keys_;
};

struct Placement {
  Time start = 0;
  int task = 0;
  int previous = -1;
};

/// The placements of all labels, as a tree.
class History {
 public:
  /// Returns the number of the new placement.
  int add(Placement placement);

  /// Now and then forgets the placements that no label of the two sets leads back to. Returns how
  /// many it has left.
  int collect(LabelSet& a, LabelSet& b);

  Plan plan(const Problem& problem, int last) const;

 private:
  std::vector<Placement> placements_;
  std::size_t collect_at_ = 1 << 12;
};

}  // namespace tardy::search
