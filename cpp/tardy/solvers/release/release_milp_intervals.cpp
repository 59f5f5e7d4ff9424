#include "tardy/solvers/release/release_milp_intervals.hpp"

#include <algorithm>
#include <utility>

#include "tardy/milp/solve.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by release date, due date and length",
    "let x[t][a][b] whole jobs of type t run between dates a and b, and u[j] of job j be tardy",
    "minimise the sum of w[j] u[j], subject to:",
    "  z[t] = the sum of x[t][a][b], and z[t] + the u[j] of its jobs = n[t]",
    "  at most one job runs across c, for each date c",
    "  for all dates a < b, the work between them is at most b - a",
    "solve by branch and bound",
    "in each type, let the lightest jobs be the tardy ones",
    "run the early jobs in the order of their intervals",
};

constexpr Script kScript{
    kPseudocode,
    "Once each x is whole, the cheapest choice leaves the lightest jobs of a type tardy.",
    "The early jobs run in the order of their intervals, each as soon as it can, and the "
    "constraints keep each inside its interval."};

class Intervals final : public Formulation {
 public:
  Intervals(const Instance& given, Monitor* monitor)
      : Formulation(given, kScript, monitor), dates_(all_dates(tasks_)) {
    types = job_types(tasks_, {&Job::r, &Job::d, &Job::p}, kHeaviest);
    for (int type = 0; type < types.size(); ++type) add_type(type);
    sort_by(places_, [](const Place& place) { return place.to; });
    sort_by(places_, [](const Place& place) { return place.from; });
    for (const Time date : dates_) add_crossing_row(date);
    for (const Time from : dates_) {
      for (const Time to : dates_) {
        if (from < to) add_work_row(from, to);
      }
    }
  }

  bool complete(Point& point) const override {
    if (!settle(point)) return false;
    for (int type = 0; type < types.size(); ++type) {
      set_tardy_members(type, point[early_[type]], early_[type] + 1, point);
    }
    return true;
  }

 private:
  /// What a variable x counts.
  struct Place {
    int variable = 0;
    int type = 0;
    Time from = 0;
    Time to = 0;
  };

  void add_type(int type) {
    const JobType& jobs = types[type];
    Entries placed(1);
    const int last = place_of(jobs.d, dates_);
    for (int a = place_of(jobs.r, dates_); a < last; ++a) {
      // A job that starts before the second date and ends after the last but one has to be long.
      for (int b = std::max(a + 1, place_of(dates_[a] + jobs.p, dates_));
           b <= last && (b == a + 1 || dates_[b - 1] - dates_[a + 1] + 2 <= jobs.p); ++b) {
        placed.push_back({add_place(type, dates_[a], dates_[b], b > a + 1), -1});
      }
    }
    early_.push_back(add_early_total(type, Kind::leading, std::move(placed), 3));
  }

  int add_place(int type, Time from, Time to, bool crosses) {
    const Count most = crosses ? 1 : std::min(types[type].count, (to - from) / types[type].p);
    const int variable =
        add_variable({"x_{}_{}_{}", {type + 1, from, to}}, Kind::integer, 0, most,
                     {crosses ? "a job of type {} inside {} to {} that crosses each date between"
                              : "the jobs of type {} between {} and {}",
                      {type + 1, from, to}});
    places_.push_back({variable, type, from, to});
    return variable;
  }

  void add_crossing_row(Time date) {
    Entries crossing;
    for (const Place& place : places_) {
      if (place.from < date && date < place.to) crossing.push_back({place.variable});
    }
    model.add_row({{"across_{}", {date}},
                   std::move(crossing),
                   Sense::at_most,
                   1,
                   4,
                   {"At most one job is running at the date {}.", {date}}});
  }

  void add_work_row(Time from, Time to) {
    Entries work;
    bool is_spanned = false;
    for (const Place& place : places_) {
      if (from <= place.from && place.to <= to) {
        work.push_back({place.variable, types[place.type].p});
      } else if (place.from < from && to < place.to) {
        work.push_back({place.variable, to - from});
        is_spanned = true;
      }
    }
    model.add_row({{"work_{}_{}", {from, to}},
                   std::move(work),
                   Sense::at_most,
                   to - from,
                   5,
                   {is_spanned ? "The jobs between {} and {} take at most {}. One that runs across "
                                 "both dates takes all of that time."
                               : "The jobs between {} and {} take at most {} in all.",
                    {from, to, to - from}}});
  }

  Schedule runs(const Point& point) const override {
    Stock stock(types);
    std::vector<Task> order;
    for (const Place& place : places_) stock.take(place.type, point[place.variable], order);
    return in_sequence(order);
  }

  std::vector<Time> dates_;
  std::vector<Place> places_;  ///< By interval.
  std::vector<int> early_;     ///< The variable z of each type. Its members' variables follow it.
};

Cost estimate(const Instance& instance) {
  const std::vector<Task> tasks = open_tasks(instance);
  const std::vector<Time> dates = all_dates(tasks);
  const auto jobs = static_cast<double>(tasks.size());
  const double types = most_types(instance, {&Job::r, &Job::d, &Job::p});
  const double places = 1.5 * types * dates_per_window(tasks, dates);
  const double intervals =
      static_cast<double>(dates.size()) * static_cast<double>(dates.size()) / 2;
  return cost_of({places + types + jobs, intervals + 2 * types, jobs + places * (2 + intervals / 3),
                  types * places});
}

Example example() {
  return {"A rush order in the middle",
          "Four dates cut time into three intervals, and the model only counts jobs in each. Watch "
          "the variables for a job that runs across a date: at most one may do so.",
          {.jobs = {{4, 16, 6, 0, 2}, {4, 16, 3}, {3, 11, 5, 5, 2}}, .names = {"A", "B", "Rush"}}};
}

}  // namespace

const Algorithm kReleaseMilpIntervals{
    .id = "release-milp-intervals",
    .name = "MILP over intervals",
    .problem = "1|r|ΣwU",
    .summary = "Count the jobs of each length and window between every two dates.",
    .complexity = "FPT in p# + r# + d#",
    .paper = kKaulEtAl,
    .section = "Theorem 3",
    .needs = kDueDates | kOneMachine,
    .pseudocode = kPseudocode,
    .solve = solve_by<Intervals>,
    .estimate = estimate,
    .example = example,
    .model = model_by<Intervals>,
};

}  // namespace tardy
