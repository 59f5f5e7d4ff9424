#include "tardy/solvers/release/release_milp_blocks.hpp"

#include <algorithm>
#include <utility>

#include "tardy/milp/solve.hpp"
#include "tardy/model/mirror.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by due date, length and weight",
    "let x[t][d] whole jobs of type t run in block d, which ends at E[d], and let y[t] be tardy",
    "minimise the sum of w[t] y[t], subject to:",
    "  E[d] ≥ the end of the block before + the sum of p[t] x[t][d]",
    "  the blocks up to d use only jobs that are released in time",
    "  u[t][d][r] ≥ their jobs of type t, less those released before r, and u ≥ 0",
    "  if some u[t][d][r] > 0, then E[d] ≥ r + the sum of p[t] u[t][d][r]",
    "  y[t] + the sum of x[t][d] = n[t], for each type t",
    "solve by branch and bound",
    "let each block end as soon as it can",
    "run the blocks in turn, each in release order",
};

constexpr Script kScript{
    kPseudocode,
    "Once each x is whole, every other variable can take the least value that its constraints "
    "allow, which is whole too.",
    "The blocks run one after another, the jobs of each in release order, and the constraints end "
    "each block by its due date.",
    "The early jobs will run in blocks, each named after the due date by which it ends."};

Cost forward_cost(const Instance& instance) {
  const std::vector<Task> tasks = open_tasks(instance);
  const std::vector<Time> dates = distinct(tasks, &Job::d);
  const auto jobs = static_cast<double>(tasks.size());
  const auto blocks = static_cast<double>(dates.size());
  const double types = most_types(instance, {&Job::d, &Job::p, &Job::w});
  const double counts = types * dates_per_window(tasks, dates);
  const double waits = blocks * most_types(instance, {&Job::r}) / 2;
  const double excesses = std::min(types * waits, std::max(jobs - types, 0.0) * blocks);
  return cost_of({counts + types + blocks + excesses, types + blocks + waits + excesses,
                  counts * (3 + waits / 2) + excesses * blocks, types * counts});
}

bool is_mirror_cheaper(const Instance& instance) {
  return forward_cost(mirrored(instance)).ms < forward_cost(instance).ms;
}

class Blocks final : public Formulation {
 public:
  Blocks(const Instance& given, Monitor* monitor)
      : Formulation(given, kScript, monitor, is_mirror_cheaper(given)) {
    types = job_types(tasks_, {&Job::d, &Job::p, &Job::w}, {&Job::r, 1, "the earliest released"});
    placed_.resize(types.size());
    for (const Task& task : tasks_) longest_ = std::max(longest_, task.p);
    const std::vector<Time> releases = distinct(tasks_, &Job::r);
    for (const Time due : distinct(tasks_, &Job::d)) {
      std::vector<Supply> supplies(types.size());
      add_block(due, supplies);
      for (const Time release : releases) {
        if (release < due) add_release_rows(due, release, supplies);
      }
    }
    for (int type = 0; type < types.size(); ++type) {
      Entries jobs{{add_tardy_count(type, Kind::leading)}};
      append(jobs, placed_[type], 1);
      add_defining_row(type_row(type, std::move(jobs), 7));
    }
  }

  bool complete(Point& point) const override { return settle(point); }

 private:
  /// What a variable x counts.
  struct Place {
    int variable = 0;
    int type = 0;
    int end = 0;  ///< The variable E of its block.
  };

  /// A type's jobs as the blocks so far see them, while the release dates pass.
  struct Supply {
    Count usable = 0;  ///< Those that can end by the latest block's due date.
    Count released = 0;
    std::size_t next_member = 0;
    int excess = -1;  ///< The variable u for `released`, once it is made.
  };

  static void append(Entries& entries, std::span<const int> variables, std::int64_t coefficient) {
    for (const int variable : variables) entries.push_back({variable, coefficient});
  }

  void add_block(Time due, std::vector<Supply>& supplies) {
    const int before = end_;
    const Time earliest_start = before < 0 ? 0 : model.variables()[before].lower;
    end_ = add_variable({"E_{}", {due}}, Kind::continuous, std::max<Time>(0, due - longest_ + 1),
                        due, {"the end of block {}", {due}});
    Entries time{{end_}};
    if (before >= 0) time.push_back({before, -1});
    for (int type = 0; type < types.size(); ++type) {
      const JobType& jobs = types[type];
      Count& usable = supplies[type].usable;
      for (const Task& member : jobs.members) usable += member.r + jobs.p <= due ? member.count : 0;
      const Count most = std::min(usable, (due - earliest_start) / jobs.p);
      if (jobs.d < due || most == 0) continue;
      placed_[type].push_back(add_variable({"x_{}_{}", {type + 1, due}}, Kind::integer, 0, most,
                                           {"the jobs of type {} in block {}", {type + 1, due}}));
      places_.push_back({placed_[type].back(), type, end_});
      time.push_back({placed_[type].back(), -jobs.p});
      if (usable < jobs.count) add_usable_row(type, due, usable);
    }
    add_defining_row({{"block_{}", {due}},
                      std::move(time),
                      Sense::at_least,
                      0,
                      3,
                      {"Block {} needs time for its own jobs, after any block "
                       "before it.",
                       {due}}});
  }

  void add_usable_row(int type, Time due, Count usable) {
    Entries jobs;
    append(jobs, placed_[type], 1);
    model.add_row(
        {{"usable_{}_{}", {type + 1, due}},
         std::move(jobs),
         Sense::at_most,
         usable,
         4,
         {"Of type {}, the releases let at most {} end by {}.", {type + 1, usable, due}}});
  }

  void add_release_rows(Time due, Time release, std::vector<Supply>& supplies) {
    // If no usable job arrives on this date, the next date asks for more. The blocks cover date 0.
    const auto arrives = [&](int type) {
      const Supply& supply = supplies[type];
      return !placed_[type].empty() && supply.released < supply.usable &&
             types[type].members[supply.next_member].r == release;
    };
    bool matters = false;
    for (int type = 0; type < types.size(); ++type) matters = matters || arrives(type);
    if (matters && release > 0) add_wait_rows(due, release, late_work(due, release, supplies));
    for (int type = 0; type < types.size(); ++type) {
      Supply& supply = supplies[type];
      while (arrives(type)) {
        supply.released += types[type].members[supply.next_member++].count;
        supply.excess = -1;
      }
    }
  }

  /// Minus the work in the blocks so far that is released at `release` or later. The first entry
  /// is left free.
  Entries late_work(Time due, Time release, std::vector<Supply>& supplies) {
    Entries work(1);
    for (int type = 0; type < types.size(); ++type) {
      Supply& supply = supplies[type];
      if (supply.released == 0) {
        append(work, placed_[type], -types[type].p);
      } else if (supply.released < supply.usable) {
        if (supply.excess < 0) add_excess(type, due, release, supply);
        work.push_back({supply.excess, -types[type].p});
      }
    }
    return work;
  }

  void add_excess(int type, Time due, Time release, Supply& supply) {
    supply.excess =
        add_variable({"u_{}_{}_{}", {type + 1, due, release}}, Kind::continuous, 0,
                     supply.usable - supply.released,
                     {"the type {} jobs by block {} with r >= {}", {type + 1, due, release}});
    Entries jobs{{supply.excess, -1}};
    append(jobs, placed_[type], 1);
    add_defining_row({{"late_{}_{}_{}", {type + 1, due, release}},
                      std::move(jobs),
                      Sense::at_most,
                      supply.released,
                      5,
                      {"The releases before {} bring only {} of the jobs of type {}. Any more in "
                       "the blocks up to {} count towards u.",
                       {release, supply.released, type + 1, due}}});
  }

  void add_wait_rows(Time due, Time release, Entries work) {
    // A block that holds none of this work may end before the release date.
    const Time lead = std::max<Time>(0, release - model.variables()[end_].lower);
    if (lead > 0) {
      const int waits =
          add_variable({"b_{}_{}", {due, release}}, Kind::integer, 0, 1,
                       {"whether a job with r >= {} runs by block {}", {release, due}});
      work[0] = {waits, due - release};
      add_defining_row({{"uses_{}_{}", {due, release}},
                        work,
                        Sense::at_least,
                        0,
                        6,
                        {"b_{}_{} must be 1 if those blocks hold a job released at {} or later.",
                         {due, release, release}}});
      work.push_back({waits, -lead});
    }
    work[0] = {end_};
    add_defining_row({{"release_{}_{}", {due, release}},
                      std::move(work),
                      Sense::at_least,
                      release - lead,
                      6,
                      {"Up to block {}, any work released at {} or later must fit between {} and "
                       "the block's end.",
                       {due, release, release}}});
  }

  Schedule runs(const Point& point) const override {
    Stock stock(types);
    std::vector<Task> order;
    std::vector<Task> block;
    for (std::size_t index = 0; index < places_.size(); ++index) {
      const Place& place = places_[index];
      stock.take(place.type, point[place.variable], block);
      if (index + 1 < places_.size() && places_[index + 1].end == place.end) continue;
      for (const int next : order_by(block, [](const Task& task) { return task.r; })) {
        order.push_back(block[next]);
      }
      block.clear();
    }
    return in_sequence(order);
  }

  std::vector<Place> places_;             ///< By block.
  std::vector<std::vector<int>> placed_;  ///< Each type's variables x, in the blocks so far.
  Time longest_ = 0;
  int end_ = -1;  ///< The variable E of the latest block.
};

Cost estimate(const Instance& instance) {
  const Cost forward = forward_cost(instance);
  const Cost backward = forward_cost(mirrored(instance));
  return backward.ms < forward.ms ? backward : forward;
}

Example example() {
  return {
      "Two shipments, many arrivals",
      "Jobs arrive at many dates but leave on only two, so there are two blocks. The model "
      "counts each type's jobs in each block, and always takes those that arrive first.",
      {.jobs =
           {{3, 8, 4, 0}, {3, 8, 4, 2}, {3, 8, 4, 3}, {4, 17, 5, 1}, {4, 17, 5, 9}, {4, 17, 5, 11}},
       .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kReleaseMilpBlocks{
    .id = "release-milp-blocks",
    .name = "MILP over blocks",
    .problem = "1|r|ΣwU",
    .summary = "Count the jobs of each length, weight and due date in one block per due date.",
    .complexity = "p#·w#·d#² counts, and binaries",
    .paper = kKaulEtAl,
    .section = "Theorem 4",
    .needs = kDueDates | kOneMachine,
    .pseudocode = kPseudocode,
    .solve = solve_by<Blocks>,
    .estimate = estimate,
    .example = example,
    .model = model_by<Blocks>,
};

}  // namespace tardy
