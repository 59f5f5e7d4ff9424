/// Decides the items of a core from the last due back to the front, on lists of undominated states.
///
/// Going backwards meets the last due dates first. They are where the relaxation is most often
/// wrong, and once past them its bound is close to exact.
#pragma once

#include <limits>
#include <memory>

#include "tardy/solvers/weighted/bounded/fill_bound.hpp"
#include "tardy/solvers/weighted/bounded/front.hpp"

namespace tardy::bounded {

struct State {
  double room;             ///< The earlier items must end by this time.
  double weight;           ///< Of the items taken so far.
  std::uint32_t taken;     ///< The latest decisions, the newest in bit 0.
  std::uint32_t ancestor;  ///< Where the older ones are, in the latest snapshot.
};

class ParetoPass {
 public:
  /// Looks for a weight of at least `target`. A list that grows past `width` loses the states with
  /// the lowest bounds. The items and the front outlive this.
  ParetoPass(std::span<const Task> items, const Front& front, Weight target, std::size_t width);

  int items_left() const noexcept { return items_left_; }
  bool done() const noexcept { return items_left_ == front_.size() || states().empty(); }
  /// Decides the last item left.
  void advance();

  /// By falling room and rising weight.
  std::span<const State> states() const noexcept { return current_.view(); }
  std::span<const State> previous_states() const noexcept { return previous_.view(); }
  double bound_of(const State& state) const noexcept;

  /// No state lost to the width could have reached more than this weight. Negative if none was.
  double lost_bound() const noexcept { return lost_bound_; }
  /// The memory held, with what the next `advance` may add.
  double bytes() const noexcept;

  struct Selection {
    Weight weight = -1;
    std::vector<int> items = {};
  };
  /// Once the pass is done, the best that a state and an entry of the front give together.
  Selection best() const;

 private:
  struct List {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would spend time on zeroing it.
    std::unique_ptr<State[]> data;
    std::size_t size = 0;
    std::size_t capacity = 0;

    std::span<State> view() const noexcept { return {data.get(), size}; }
    void reset(std::size_t wanted);
  };
  struct Link {
    std::uint32_t taken;
    std::uint32_t ancestor;
  };

  void merge(double p, double w) noexcept;
  void narrow();
  void take_snapshot();

  std::span<const Task> items_;
  const Front& front_;
  FillBound bound_;
  double least_bound_;
  std::size_t width_;
  int items_left_;
  List current_;
  List previous_;
  std::vector<std::vector<Link>> snapshots_;  ///< One for every 32 items.
  double snapshot_bytes_ = 0;
  double lost_bound_ = -1;
};

}  // namespace tardy::bounded
