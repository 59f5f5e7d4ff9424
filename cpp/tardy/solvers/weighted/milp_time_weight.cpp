#include "tardy/solvers/weighted/milp_time_weight.hpp"

#include <algorithm>
#include <utility>

#include "tardy/milp/solve.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by length and weight",
    "let y[i] whole jobs of type i be tardy, and x[i][d] of those due at d be early",
    "minimise the sum of w[i] y[i], subject to:",
    "  y[i] + the sum of x[i][d] = n[i], for each type i",
    "  for each due date d, the p[i] x[i][e] due by then add up to at most d",
    "solve by branch and bound",
    "round: move each type's early jobs to its latest due dates",
    "run the early jobs by due date",
};

constexpr Script kScript{
    kPseudocode,
    "Once each y is whole, a type's early jobs can move to its latest due dates: that makes every "
    "x whole, and adds no work before any date.",
    "The early jobs run back to back in due-date order, and the constraints keep each on time."};

class TimeWeight final : public Formulation {
 public:
  TimeWeight(const Instance& given, Monitor* monitor) : Formulation(given, kScript, monitor) {
    types = job_types(tasks_, {&Job::p, &Job::w}, {&Job::d, -1, "the latest due"});
    for (int type = 0; type < types.size(); ++type) add_tardy_count(type, Kind::integer);
    const std::vector<Time> dates = distinct(tasks_, &Job::d);
    std::vector<Entries> work_due(dates.size());
    for (int type = 0; type < types.size(); ++type) add_type(type, dates, work_due);
    first_early_.push_back(model.width());
    Entries work;
    for (std::size_t date = 0; date < dates.size(); ++date) {
      for (const Entry& entry : work_due[date]) work.push_back(entry);
      add_due_row(dates[date], work, 4);
    }
  }

  /// The paper's rounding procedure.
  bool complete(Point& point) const override {
    for (int type = 0; type < types.size(); ++type) {
      Count left = types[type].count - point[tardy(type)];
      for (int variable = first_early_[type]; variable < first_early_[type + 1]; ++variable) {
        point[variable] = std::min(left, model.variables()[variable].upper);
        left -= point[variable];
      }
    }
    return true;
  }

 private:
  static int tardy(int type) noexcept { return 1 + type; }

  void add_type(int type, std::span<const Time> dates, std::vector<Entries>& work_due) {
    first_early_.push_back(model.width());
    Entries jobs{{tardy(type)}};
    const std::vector<Task>& members = types[type].members;
    for (auto member = members.begin(); member != members.end();) {
      const Time due = member->d;
      Count count = 0;
      for (; member != members.end() && member->d == due; ++member) count += member->count;
      const int early =
          model.add_variable({{"x_{}_{}", {type + 1, due}},
                              Kind::continuous,
                              0,
                              count,
                              0,
                              {"the early jobs of type {} due at {}", {type + 1, due}}});
      jobs.push_back({early});
      work_due[place_of(due, dates)].push_back({early, types[type].p});
    }
    model.add_row(type_row(type, std::move(jobs), 3));
  }

  Schedule runs(const Point& point) const override {
    std::vector<Count> early(types.size());
    for (int type = 0; type < types.size(); ++type) {
      early[type] = types[type].count - point[tardy(type)];
    }
    return by_due_date(types, early);
  }

  std::vector<int> first_early_;  ///< Where each type's variables x start, the latest due first.
};

Cost estimate(const Instance& instance) {
  const auto jobs = static_cast<double>(instance.jobs.size());
  const double types = most_types(instance, {&Job::p, &Job::w});
  const double dates = most_types(instance, {&Job::d});
  const double pairs = std::min(jobs, types * dates);
  return cost_of({types + pairs, types + dates, pairs * (dates + 3) / 2, 2 * types * types});
}

Example example() {
  return {
      "Two products, many due dates",
      "Only two variables have to be whole, one for each product. The search leaves fractions "
      "of jobs at some due dates, and the rounding clears them at no cost.",
      {.jobs = {{3, 5, 5}, {4, 4, 7}, {3, 7, 5}, {4, 12, 7}, {3, 11, 5}, {4, 13, 7}, {3, 16, 5}},
       .names = {"A", "B", "C", "D", "E", "F", "G"}}};
}

}  // namespace

const Algorithm kMilpTimeWeight{
    .id = "milp-time-weight",
    .name = "MILP by length and weight",
    .problem = "1‖ΣwU",
    .summary = "Count the tardy jobs of each length and weight, and round the rest afterwards.",
    .complexity = "FPT in p# + w#",
    .paper = kHermelinEtAl,
    .section = "Section 4",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = solve_by<TimeWeight>,
    .estimate = estimate,
    .example = example,
    .model = model_by<TimeWeight>,
};

}  // namespace tardy
