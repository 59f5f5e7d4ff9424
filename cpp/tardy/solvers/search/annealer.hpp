/// Simulated annealing on a slice of the schedule.
///
/// A move takes in a tardy task, drops an early one, or moves tasks along or between machines.
/// Tasks may overrun their due dates at a price, which starts near the price of time and rises as
/// the temperature falls, so that scattered idle time can gather where a task needs it.
#pragma once

#include <array>
#include <vector>

#include "tardy/solvers/search/dice.hpp"
#include "tardy/solvers/search/lane.hpp"
#include "tardy/solvers/search/time_prices.hpp"

namespace tardy::search {

/// A stretch of time on some machines. Whatever runs before and after it stays as it is.
struct Slice {
  std::vector<Time> from;   ///< By machine.
  std::vector<Time> until;  ///< By machine.
  Plan plan;
  std::vector<int> tardy;  ///< The tasks that may come in.
};

/// One cooling.
struct Heat {
  double temperature = 0;    ///< At first.
  double overrun_price = 0;  ///< At first.
  double work = 0;
};

class Annealer {
 public:
  Annealer(const Problem& problem, const Prices& prices, Monitor& monitor);

  /// A task's weight less the price of its time.
  double surplus(int task) const noexcept { return surplus_[task]; }

  /// Leaves the best plan met in the slice, and returns what it gains. Stops at a gain of `enough`.
  Weight run(Slice& slice, const Heat& heat, Weight enough);

 private:
  static constexpr int kLongestMove = 48;

  void load(const Slice& slice);
  void make_room();
  void keep(Plan& plan);
  void try_moves() noexcept;
  void try_tardy_task() noexcept;
  void try_drop(Lane& lane, int position) noexcept;
  void try_reorder(Lane& lane, int position) noexcept;
  void try_exchange(Lane& lane, int position) noexcept;
  bool accepts(Weight gain, Time overrun) noexcept;
  int string_near(const Lane& lane, int from, Time length) const noexcept;
  Time some_start(int task) noexcept;
  int below(int limit) noexcept { return dice_.below(limit); }

  const Problem& problem_;
  Monitor& monitor_;
  std::vector<Window> windows_;
  std::vector<double> surplus_;
  std::array<float, 256> luck_{};  ///< Quantiles of the exponential distribution.
  Dice dice_;

  std::vector<Lane> lanes_;
  int machines_ = 0;
  Time from_ = 0;
  Time until_ = 0;
  std::vector<int> tardy_;
  int tardy_count_ = 0;
  Weight gain_ = 0;
  Weight best_gain_ = 0;
  Time overrun_ = 0;
  double temperature_ = 0;
  double overrun_price_ = 0;
  std::int64_t work_ = 0;
  bool needs_room_ = false;
};

}  // namespace tardy::search
