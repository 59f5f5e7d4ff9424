/// The relaxation in which jobs may be split freely, and the price of time that it sets.
///
/// Tasks come by due date. While some span from a release date to that due date holds more work
/// than the machines can do, the task of least weight per unit of time in it is cut back. An
/// instant costs the highest such ratio among the spans that held it. For any prices, the early
/// weight is at most the price of all machine time plus what each task is worth beyond its cheapest
/// time.
///
/// About O(n log n), whatever the horizon.
#pragma once

#include <span>
#include <vector>

#include "tardy/run/monitor.hpp"
#include "tardy/solvers/search/problem.hpp"

namespace tardy::search {

struct Prices {
  std::vector<double> rate;         ///< By task: the lowest price in its window.
  std::vector<double> share;        ///< By task: how much of it the relaxation keeps, from 0 to 1.
  Weight bound = 0;                 ///< On the early weight, with a margin for rounding.
  double value = 0;                 ///< The same before it is rounded down.
  std::vector<Time> dates = {};     ///< Where the price changes, from 0 on.
  std::vector<double> totals = {};  ///< By date: `up_to` it.

  /// The price of one machine from 0 to this time.
  double up_to(Time time) const noexcept;
};

/// Settles the open tasks whose weight is so far from the price of their time that any schedule
/// that beats `early` must take them, or cannot.
void settle(const Problem& problem, const Prices& prices, Weight early,
            std::span<Fate> fates) noexcept;

class TimeMarket {
 public:
  explicit TimeMarket(const Problem& problem);

  Prices clear(std::span<const Fate> fates, Monitor& monitor);

 private:
  /// Over a range of tasks in release order.
  struct Node {
    double load = 0;
    double reach = -1e300;  ///< The most of: machine time before a release, plus the load after.
    int weakest = -1;       ///< The kept task of least density.
  };

  int weaker(int a, int b) const noexcept;
  void set_load(int task, double load) noexcept;
  int shed_overload(int newcomer) noexcept;
  void raise_price(int from, int to, double price) noexcept;
  double settle_prices() noexcept;
  void tabulate(Prices& prices) const;
  double lowest_price(int from, int to) const noexcept;

  const Problem& problem_;
  int leaves_ = 1;
  std::vector<int> by_release_;
  std::vector<int> rank_;        ///< By task: its place in `by_release_`.
  std::vector<Time> dates_;      ///< All release and due dates, rising.
  std::vector<int> date_index_;  ///< Of task j's release date at 2j, and its due date at 2j + 1.
  std::vector<double> density_;
  std::vector<Node> tree_;
  std::vector<double> price_;  ///< A tree over the gaps between dates.
};

}  // namespace tardy::search
