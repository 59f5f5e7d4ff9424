#include "tardy/solvers/equal/equal_milp.hpp"

#include <algorithm>
#include <utility>

#include "tardy/milp/solve.hpp"
#include "tardy/model/mirror.hpp"
#include "tardy/solvers/equal/machine_plans.hpp"
#include "tardy/solvers/equal/period_assignment.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by due date and release date",
    "let m[T] whole machines follow plan T, x[t][a] of type t start in period a, u[j] be tardy",
    "minimise the sum of w[j] u[j], subject to:",
    "  the sum of m[T] ≤ the number of machines",
    "  z[t] = the sum of x[t][a], and z[t] + the u[j] of its jobs = n[t]",
    "  the sum of x[t][a] ≤ the starts that the machines offer, for each period a",
    "solve by branch and bound",
    "keep each m[T], and assign the jobs to the starts again, heaviest first",
    "hand each period's jobs to the machines that start there",
};

constexpr Script kScript{
    kPseudocode,
    "Once each m is whole, the starts are fixed. Taking the heaviest jobs that still fit fills "
    "them at the least cost, with whole jobs.",
    "Each machine takes as many of a period's jobs as its plan starts there, and runs each as soon "
    "as it can.",
    "A machine's plan is the release dates that it waits for. A period is a stretch of starts that "
    "suit the same jobs."};

Time length_of(std::span<const Task> tasks) noexcept { return tasks.empty() ? 1 : tasks[0].p; }

double plans_of(const Instance& instance) {
  const std::vector<Task> tasks = open_tasks(instance);
  return count_plans(distinct(tasks, &Job::r), length_of(tasks));
}

class EqualMilp final : public Formulation {
 public:
  EqualMilp(const Instance& given, Monitor* monitor)
      : Formulation(given, kScript, monitor, plans_of(mirrored(given)) < plans_of(given)),
        length_(length_of(tasks_)),
        edges_(all_dates(tasks_, 1 - length_)),
        demand_(edges_.empty() ? 0 : edges_.size() - 1) {
    types = job_types(tasks_, {&Job::d, &Job::r}, kHeaviest);
    add_plans();
    std::vector<Entries> starting(periods());
    for (int type = 0; type < types.size(); ++type) add_type(type, starting);
    for (int period = 0; period < periods(); ++period) {
      add_period_row(period, std::move(starting[period]));
    }
  }

  bool complete(Point& point) const override {
    std::vector<Count> free(periods());
    for (int plan = 0; plan < plans_; ++plan) {
      for (int period = 0; period < periods() && point[machines(plan)] > 0; ++period) {
        const Wide offered = free[period] + Wide{point[machines(plan)]} * starts(plan, period);
        free[period] = static_cast<Count>(std::min<Wide>(offered, demand_[period]));
      }
    }
    const std::vector<Count> early = heaviest_that_fit(types, ranges_, free);
    // In due-date order, each type can take the earliest starts that are still free.
    for (int type = 0; type < types.size(); ++type) {
      Count left = point[early_[type]] = early[type];
      set_tardy_members(type, left, early_[type] + 1, point);
      for (int period = ranges_[type].first; period < ranges_[type].end; ++period) {
        const Count taken = point[started(type, period)] = std::min(left, free[period]);
        free[period] -= taken;
        left -= taken;
      }
    }
    return true;
  }

  std::optional<Panel> legend() const override {
    if (plans_ == 0) return std::nullopt;
    Panel panel{"plans", PanelKind::list, "The starts that one machine offers in each period",
                plans_, periods()};
    panel.cell = [this](Index row, Index column) {
      return cell_value(starts(static_cast<int>(row), static_cast<int>(column)));
    };
    panel.row_label = [this](Index row) {
      return text("m_{}: waits for {}", row + 1, join(dates_of(static_cast<int>(row))));
    };
    panel.column_label = [this](Index column) {
      return text(is_instant(static_cast<int>(column)) ? "{}" : "{}–{}", edges_[column],
                  edges_[column + 1] - 1);
    };
    return panel;
  }

 private:
  static int machines(int plan) noexcept { return 1 + plan; }
  int periods() const noexcept { return static_cast<int>(demand_.size()); }
  bool is_instant(int period) const noexcept { return edges_[period] + 1 == edges_[period + 1]; }
  int started(int type, int period) const noexcept {
    return early_[type] - (ranges_[type].end - period);
  }
  const Plan& dates_of(int plan) const noexcept { return model.variables()[machines(plan)].dates; }

  /// Not more than the jobs can use, which keeps the coefficients small.
  Count starts(int plan, int period) const noexcept {
    return std::min(demand_[period],
                    starts_between(dates_of(plan), length_, edges_[period], edges_[period + 1]));
  }

  void add_plans() {
    const Count most = std::min<Count>(instance.machines, total_copies(tasks_));
    const std::vector<Time> releases = distinct(tasks_, &Job::r);
    Entries all;
    for (Plan plan; next_plan(plan, releases, length_);) {
      all.push_back({model.add_variable({.name = {"m_{}", {++plans_}},
                                         .kind = Kind::leading,
                                         .upper = most,
                                         .meaning = {"the machines that wait for "},
                                         .dates = plan})});
    }
    model.add_row({{"machines"},
                   std::move(all),
                   Sense::at_most,
                   most,
                   3,
                   {"The plans share the machines: at most {} in all.", {most}}});
  }

  void add_type(int type, std::vector<Entries>& starting) {
    const JobType& jobs = types[type];
    ranges_.push_back({place_of(jobs.r, edges_), place_of(jobs.d + 1 - length_, edges_)});
    Entries placed(1);
    for (int period = ranges_[type].first; period < ranges_[type].end; ++period) {
      const int variable =
          add_variable({"x_{}_{}", {type + 1, edges_[period]}}, Kind::continuous, 0, jobs.count,
                       {is_instant(period) ? "the jobs of type {} that start at {}"
                                           : "the jobs of type {} that start from {} to {}",
                        {type + 1, edges_[period], edges_[period + 1] - 1}});
      placed.push_back({variable, -1});
      starting[period].push_back({variable});
      demand_[period] += jobs.count;
    }
    early_.push_back(add_early_total(type, Kind::continuous, std::move(placed), 4));
  }

  void add_period_row(int period, Entries entries) {
    for (int plan = 0; plan < plans_; ++plan) {
      entries.push_back({machines(plan), -starts(plan, period)});
    }
    model.add_row(
        {{"starts_{}", {edges_[period]}},
         std::move(entries),
         Sense::at_most,
         0,
         5,
         {is_instant(period)
              ? "No more jobs start at {} than the machines' plans have room for."
              : "No more jobs start from {} to {} than the machines' plans have room for.",
          {edges_[period], edges_[period + 1] - 1}}});
  }

  Schedule runs(const Point& point) const override {
    Stock stock(types);
    Point waiting = point;
    Schedule schedule;
    std::vector<int> next_type(periods());
    int machine = 0;
    for (int plan = 0; plan < plans_; ++plan) {
      for (Count copy = 0; copy < point[machines(plan)]; ++copy) {
        std::vector<Task> order;
        for (int period = 0; period < periods(); ++period) {
          Count room = starts(plan, period);
          for (int& type = next_type[period]; room > 0 && type < types.size(); ++type) {
            if (period < ranges_[type].first || period >= ranges_[type].end) continue;
            Count& left = waiting[started(type, period)];
            const Count taken = std::min(room, left);
            stock.take(type, taken, order);
            room -= taken;
            left -= taken;
            if (left > 0) break;
          }
        }
        if (order.empty()) break;
        for (const Run& run : in_sequence(order, machine++)) schedule.push_back(run);
      }
    }
    return schedule;
  }

  Time length_;
  std::vector<Time> edges_;    ///< Between two of these, all starts suit the same jobs.
  std::vector<Count> demand_;  ///< By period, the jobs that may start in it.
  std::vector<PeriodRange> ranges_;
  std::vector<int> early_;  ///< Each type's z. Its x come just before, and its members' u after.
  int plans_ = 0;
};

Cost estimate(const Instance& instance) {
  const std::vector<Task> tasks = open_tasks(instance);
  const std::vector<Time> dates = all_dates(tasks);
  const auto jobs = static_cast<double>(tasks.size());
  const auto periods = static_cast<double>(dates.size());
  const double plans = std::min(plans_of(instance), plans_of(mirrored(instance)));
  const double types = most_types(instance, {&Job::d, &Job::r});
  const double pairs = types * dates_per_window(tasks, dates);
  Cost cost = cost_of({plans + pairs + types + jobs, periods + 2 * types,
                       plans * periods + 2 * pairs + jobs, plans + types});
  // The schedule can have a run for each machine in each period, and is held a few times over.
  cost.bytes += 4 * sizeof(Run) *
                std::min(instance.machines * periods, static_cast<double>(total_copies(tasks)));
  return cost;
}

Example example() {
  return {"Which machine should wait?",
          "Every job takes 3. A machine either keeps its rhythm or waits for a release date, so "
          "there are only a few plans. The model picks a plan for each of the two machines.",
          {.machines = 2,
           .jobs = {{3, 6, 6, 0, 3}, {3, 4, 6, 1, 2}, {3, 10, 5, 5}, {3, 12, 6, 5, 2}},
           .names = {"A", "B", "C", "D"}}};
}

}  // namespace

const Algorithm kEqualMilp{
    .id = "equal-milp",
    .name = "MILP over machine plans",
    .problem = "P|r, p=p|ΣwU",
    .summary = "Count the machines that wait for each set of release dates, and assign the jobs.",
    .complexity = "FPT in r# or in d#",
    .paper = kHeegerMolter,
    .section = "Theorem 10",
    .needs = kDueDates | kEqualLengths,
    .pseudocode = kPseudocode,
    .solve = solve_by<EqualMilp>,
    .estimate = estimate,
    .example = example,
    .model = model_by<EqualMilp>,
};

}  // namespace tardy
