#include <algorithm>
#include <cmath>

#include "tardy/solvers/search/time_prices.hpp"
#include "tardy/util/order.hpp"

namespace tardy::search {

double Prices::up_to(Time time) const noexcept {
  const auto next = std::upper_bound(dates.begin(), dates.end(), time) - dates.begin();
  if (next == std::ssize(dates)) return totals.back();
  return std::lerp(totals[next - 1], totals[next],
                   static_cast<double>(time - dates[next - 1]) /
                       static_cast<double>(dates[next] - dates[next - 1]));
}

void settle(const Problem& problem, const Prices& prices, Weight early,
            std::span<Fate> fates) noexcept {
  const double slack = prices.value - static_cast<double>(early + 1);
  for (int j = 0; j < problem.size(); ++j) {
    const auto weight = static_cast<double>(problem.tasks[j].w);
    const double price = prices.rate[j] * static_cast<double>(problem.tasks[j].p);
    const double rounding = (weight + price + std::abs(prices.value)) * 0x1p-50;
    if (fates[j] != Fate::open || std::abs(weight - price) <= slack + rounding) continue;
    fates[j] = weight > price ? Fate::early : Fate::tardy;
  }
}

TimeMarket::TimeMarket(const Problem& problem)
    : problem_(problem),
      by_release_(order_by(problem.tasks, [](const Task& task) { return task.r; })),
      rank_(problem.size()),
      date_index_(2 * problem.size()),
      density_(problem.size()) {
  while (leaves_ < problem.size()) leaves_ *= 2;
  std::vector<Time> dates(date_index_.size());
  for (int j = 0; j < problem.size(); ++j) {
    rank_[by_release_[j]] = j;
    dates[2 * j] = problem.tasks[j].r;
    dates[2 * j + 1] = problem.tasks[j].d;
  }
  for (const int index : order_by(dates)) {
    if (dates_.empty() || dates_.back() != dates[index]) dates_.push_back(dates[index]);
    date_index_[index] = static_cast<int>(dates_.size()) - 1;
  }
}

Prices TimeMarket::clear(std::span<const Fate> fates, Monitor& monitor) {
  const int size = problem_.size();
  tree_.assign(2 * leaves_, {});
  price_.assign(2 * dates_.size(), 0);
  const auto total = static_cast<double>(total_weight(problem_.tasks));
  for (int j = 0; j < size; ++j) {
    if (fates[j] == Fate::tardy) continue;
    const Task& task = problem_.tasks[j];
    const auto length = static_cast<double>(task.p);
    density_[j] = fates[j] == Fate::early ? 2 * total : static_cast<double>(task.w) / length;
    set_load(j, length);
    monitor.tick(60 * (1 + shed_overload(j)));
  }

  Prices prices{std::vector<double>(size), std::vector<double>(size)};
  double bound = settle_prices();
  tabulate(prices);
  const double magnitude = bound + total;
  double cost = 0;
  for (int j = 0; j < size; ++j) {
    if (fates[j] == Fate::tardy) continue;
    const auto length = static_cast<double>(problem_.tasks[j].p);
    prices.rate[j] = lowest_price(date_index_[2 * j], date_index_[2 * j + 1]);
    prices.share[j] = tree_[leaves_ + rank_[j]].load / length;
    const double surplus = static_cast<double>(problem_.tasks[j].w) - prices.rate[j] * length;
    if (surplus <= 0 && fates[j] == Fate::open) continue;
    bound += surplus;
    cost += prices.rate[j] * length;
  }
  // At most 3n sums and as many products, each off by a part in 2^53 of these magnitudes.
  bound += (magnitude + cost) * (size + 2) * 0x1p-50;
  prices.value = bound;
  prices.bound = static_cast<Weight>(std::floor(std::clamp(bound, -1.0, total)));
  return prices;
}

int TimeMarket::weaker(int a, int b) const noexcept {
  return a < 0 || (b >= 0 && density_[b] < density_[a]) ? b : a;
}

void TimeMarket::set_load(int task, double load) noexcept {
  int node = leaves_ + rank_[task];
  const double before = static_cast<double>(problem_.tasks[task].r) * problem_.machines;
  tree_[node] = load > 0 ? Node{load, before + load, task} : Node{};
  while ((node /= 2) > 0) {
    const Node& left = tree_[2 * node];
    const Node& right = tree_[2 * node + 1];
    tree_[node] = {left.load + right.load, std::max(left.reach + right.load, right.reach),
                   weaker(left.weakest, right.weakest)};
  }
}

/// Returns the number of cuts.
int TimeMarket::shed_overload(int newcomer) noexcept {
  const double capacity = static_cast<double>(problem_.tasks[newcomer].d) * problem_.machines;
  const double tolerated = capacity * (1 + 1e-13);
  int cuts = 0;
  for (; tree_[1].reach > tolerated; ++cuts) {
    // The shortest overloaded span comes first, since what it loses also relieves the longer ones.
    int node = 1;
    int victim = -1;
    double later = 0;
    while (node < leaves_) {
      node = 2 * node + 1;
      if (tree_[node].reach + later > tolerated || tree_[node - 1].weakest < 0) continue;
      later += tree_[node].load;
      victim = weaker(victim, tree_[node--].weakest);
    }
    victim = weaker(victim, tree_[node].weakest);
    const double excess = std::max(tree_[node].reach + later, tolerated) - capacity;
    set_load(victim, tree_[leaves_ + rank_[victim]].load - excess);
    raise_price(date_index_[2 * by_release_[node - leaves_]], date_index_[2 * newcomer + 1],
                density_[victim]);
  }
  return cuts;
}

void TimeMarket::raise_price(int from, int to, double price) noexcept {
  const int gaps = static_cast<int>(dates_.size());
  for (from += gaps, to += gaps; from < to; from = (from + 1) / 2, to /= 2) {
    if (from % 2 == 1) price_[from] = std::max(price_[from], price);
    if (to % 2 == 1) price_[to - 1] = std::max(price_[to - 1], price);
  }
}

/// Pushes the raised prices down to the gaps, and their minima back up. Returns the price of all
/// machine time.
double TimeMarket::settle_prices() noexcept {
  const int gaps = static_cast<int>(dates_.size());
  for (int node = 2; node < 2 * gaps; ++node)
    price_[node] = std::max(price_[node], price_[node / 2]);
  for (int node = gaps - 1; node > 0; --node) {
    price_[node] = std::min(price_[2 * node], price_[2 * node + 1]);
  }
  double total = 0;
  for (int gap = 0; gap + 1 < gaps; ++gap) {
    total += price_[gaps + gap] * static_cast<double>(dates_[gap + 1] - dates_[gap]);
  }
  return total * problem_.machines;
}

void TimeMarket::tabulate(Prices& prices) const {
  prices.dates = {0};
  prices.totals = {0};
  double price = 0;
  // The gap after the last date is free, which closes the table.
  for (std::size_t gap = 0; gap < dates_.size(); ++gap) {
    if (price_[dates_.size() + gap] == price) continue;
    prices.totals.push_back(prices.totals.back() +
                            price * static_cast<double>(dates_[gap] - prices.dates.back()));
    prices.dates.push_back(dates_[gap]);
    price = price_[dates_.size() + gap];
  }
}

double TimeMarket::lowest_price(int from, int to) const noexcept {
  const int gaps = static_cast<int>(dates_.size());
  double lowest = price_[gaps + from];
  for (from += gaps, to += gaps; from < to; from = (from + 1) / 2, to /= 2) {
    if (from % 2 == 1) lowest = std::min(lowest, price_[from]);
    if (to % 2 == 1) lowest = std::min(lowest, price_[to - 1]);
  }
  return lowest;
}

}  // namespace tardy::search
