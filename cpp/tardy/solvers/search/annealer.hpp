/// Simulated annealing on the machines' sequences.
///
/// A move takes in a tardy task, drops an early one, or moves tasks along or between machines.
/// Tasks may overrun their due dates at a price, which starts near the price of time and rises as
/// the temperature falls, so that scattered idle time can gather where a task needs it.
#pragma once

#include <array>
#include <vector>

#include "tardy/solvers/search/lane.hpp"
#include "tardy/solvers/search/time_prices.hpp"

namespace tardy::search {

class Annealer {
 public:
  Annealer(const Problem& problem, const Prices& prices, Monitor& monitor);

  /// Cools once from `start`, over about `work` operations, using no task that is fated to be
  /// tardy. Stops at the early weight `enough`. Returns the best plan met.
  Plan run(const Plan& start, std::span<const Fate> fates, std::int64_t work, Weight enough);

 private:
  static constexpr int kLongestMove = 48;

  void load(const Plan& plan, std::span<const Fate> fates);
  void make_room();
  void keep_if_best();
  void drop_overruns();
  void try_moves() noexcept;
  void try_tardy_task() noexcept;
  void try_drop(Lane& lane, int position) noexcept;
  void try_reorder(Lane& lane, int position) noexcept;
  void try_exchange(Lane& lane, int position) noexcept;
  bool accepts(Weight gain, Time overrun) noexcept;
  Time some_start(int task) noexcept;
  int below(int limit) noexcept;

  const Problem& problem_;
  Monitor& monitor_;
  std::vector<Window> windows_;
  std::vector<double> surplus_;    ///< By task: its weight less the price of its time.
  std::array<float, 256> luck_{};  ///< Quantiles of the exponential distribution.
  double typical_rate_ = 0;
  double typical_weight_ = 0;
  std::uint64_t random_ = 1;
  int runs_ = 0;

  std::vector<Lane> lanes_;
  std::vector<int> tardy_;
  int tardy_count_ = 0;
  Weight weight_ = 0;
  Time overrun_ = 0;
  double temperature_ = 0;
  double overrun_price_ = 0;
  std::int64_t work_ = 0;
  bool needs_room_ = false;
  Plan best_;
  Weight best_weight_ = 0;
};

/// A first plan: what the relaxation keeps, dispatched by due date, less whatever would end late.
Plan dispatch(const Problem& problem, const Prices& prices);

}  // namespace tardy::search
