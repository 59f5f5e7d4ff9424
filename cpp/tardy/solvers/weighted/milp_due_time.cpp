#include "tardy/solvers/weighted/milp_due_time.hpp"

#include "tardy/milp/solve.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by due date and length",
    "let x[i] whole jobs of type i be early, and u[j] copies of job j be tardy",
    "minimise the sum of w[j] u[j], subject to:",
    "  x[i] + the u[j] of its jobs = n[i], for each type i",
    "  for each due date d, the p[i] x[i] due by then add up to at most d",
    "solve by branch and bound",
    "in each type, let the lightest jobs be the tardy ones",
    "run the early jobs by due date",
};

constexpr Script kScript{
    kPseudocode,
    "Once each x is whole, the cheapest choice leaves the lightest jobs of a type tardy.",
    "The early jobs run back to back in due-date order, and the constraints keep each on time."};

class DueTime final : public Formulation {
 public:
  DueTime(const Instance& given, Monitor* monitor) : Formulation(given, kScript, monitor) {
    types = job_types(tasks_, {&Job::d, &Job::p}, kHeaviest);
    for (int type = 0; type < types.size(); ++type) {
      model.add_variable({{"x_{}", {type + 1}},
                          Kind::integer,
                          0,
                          types[type].count,
                          0,
                          {"the early jobs of type {}", {type + 1}}});
    }
    for (int type = 0; type < types.size(); ++type) {
      first_tardy_.push_back(add_tardy_members(type, early(type), 3));
    }
    Entries work;
    for (int type = 0; type < types.size(); ++type) {
      work.push_back({early(type), types[type].p});
      if (types.ends_due_date(type)) add_due_row(types[type].d, work, 4);
    }
  }

  bool complete(Point& point) const override {
    for (int type = 0; type < types.size(); ++type) {
      set_tardy_members(type, point[early(type)], first_tardy_[type], point);
    }
    return true;
  }

 private:
  static int early(int type) noexcept { return 1 + type; }

  Schedule runs(const Point& point) const override {
    return by_due_date(types, std::span(point).subspan(early(0)));
  }

  std::vector<int> first_tardy_;
};

Cost estimate(const Instance& instance) {
  const auto jobs = static_cast<double>(instance.jobs.size());
  const double types = most_types(instance, {&Job::d, &Job::p});
  const double dates = most_types(instance, {&Job::d});
  return cost_of({types + jobs, types + dates, jobs + types * (dates + 3) / 2, 2 * types * types});
}

Example example() {
  return {"Many jobs, four types",
          "Twelve jobs need only four whole numbers, one for each pair of due date and length. The "
          "relaxation splits a job, so watch the tree rule out the fraction.",
          {.jobs = {{3, 10, 7, 0, 2},
                    {3, 10, 4},
                    {4, 10, 9, 0, 2},
                    {3, 21, 5, 0, 3},
                    {5, 21, 11, 0, 2},
                    {5, 21, 8, 0, 2}},
           .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kMilpDueTime{
    .id = "milp-due-time",
    .name = "MILP by due date and length",
    .problem = "1‖ΣwU",
    .summary = "Count the early jobs of each due date and length with one integer variable.",
    .complexity = "FPT in d# + p#",
    .paper = kHermelinEtAl,
    .section = "Section 2",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = solve_by<DueTime>,
    .estimate = estimate,
    .example = example,
    .model = model_by<DueTime>,
};

}  // namespace tardy
