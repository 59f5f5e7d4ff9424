#include "tardy/solvers/weighted/milp_due_weight.hpp"

#include <algorithm>
#include <utility>

#include "tardy/milp/solve.hpp"

namespace tardy {
namespace {

using namespace milp;

constexpr std::string_view kPseudocode[] = {
    "group the jobs into types by due date and weight",
    "let y[i] whole jobs of type i be tardy, and x[j] copies of job j be early",
    "minimise the sum of w[i] y[i], subject to:",
    "  y[i] + the x[j] of its jobs = n[i], for each type i",
    "  z[i] = the sum of p[j] x[j] over its jobs",
    "  for each due date d, the z[i] due by then add up to at most d",
    "solve by branch and bound",
    "in each type, let the shortest jobs be the early ones",
    "run the early jobs by due date",
};

constexpr Script kScript{
    kPseudocode,
    "Once each y is whole, a type takes the least time if its shortest jobs are early.",
    "The early jobs run back to back in due-date order, and the constraints keep each on time."};

class DueWeight final : public Formulation {
 public:
  DueWeight(const Instance& given, Monitor* monitor) : Formulation(given, kScript, monitor) {
    types = job_types(tasks_, {&Job::d, &Job::w}, {&Job::p, 1, "the shortest"});
    for (int type = 0; type < types.size(); ++type) add_tardy_count(type, Kind::integer);
    for (int type = 0; type < types.size(); ++type) add_type(type);
    Entries work;
    for (int type = 0; type < types.size(); ++type) {
      work.push_back({time_[type]});
      if (types.ends_due_date(type)) add_due_row(types[type].d, work, 5);
    }
  }

  bool complete(Point& point) const override {
    for (int type = 0; type < types.size(); ++type) {
      Count left = types[type].count - point[tardy(type)];
      int variable = time_[type];
      point[time_[type]] = 0;
      for (const Task& member : types[type].members) {
        const Count early = point[++variable] = std::min(left, member.count);
        point[time_[type]] += early * member.p;
        left -= early;
      }
    }
    return true;
  }

 private:
  static int tardy(int type) noexcept { return 1 + type; }

  void add_type(int type) {
    time_.push_back(model.add_variable({{"z_{}", {type + 1}},
                                        Kind::continuous,
                                        0,
                                        total_time(types[type].members),
                                        0,
                                        {"the time of the early jobs of type {}", {type + 1}}}));
    Entries jobs{{tardy(type)}};
    Entries time{{time_[type]}};
    for (const Task& member : types[type].members) {
      const int early = model.add_variable({{"x_{}", {member.job + 1}},
                                            Kind::continuous,
                                            0,
                                            member.count,
                                            0,
                                            {"the early copies of "},
                                            member.job});
      jobs.push_back({early});
      time.push_back({early, -member.p});
    }
    model.add_row(type_row(type, std::move(jobs), 3));
    model.add_row(
        {{"time_{}", {type + 1}},
         std::move(time),
         Sense::equal,
         0,
         4,
         {"z_{} adds up the lengths of the early jobs of type {}.", {type + 1, type + 1}}});
  }

  Schedule runs(const Point& point) const override {
    std::vector<Count> early(types.size());
    for (int type = 0; type < types.size(); ++type) {
      early[type] = types[type].count - point[tardy(type)];
    }
    return by_due_date(types, early);
  }

  std::vector<int> time_;  ///< The variable z of each type. Its members' variables follow it.
};

Cost estimate(const Instance& instance) {
  const auto jobs = static_cast<double>(instance.jobs.size());
  const double types = most_types(instance, {&Job::d, &Job::w});
  const double dates = most_types(instance, {&Job::d});
  return cost_of(
      {2 * types + jobs, 2 * types + dates, 2 * jobs + types * (dates + 5) / 2, 2 * types * types});
}

Example example() {
  return {"Two priorities, two deadlines",
          "The lengths all differ, but there are only two weights and two due dates. Within a type "
          "the shortest jobs go first, so the model only decides how many are late.",
          {.jobs = {{2, 9, 3},
                    {3, 9, 3},
                    {4, 9, 7},
                    {6, 9, 7},
                    {1, 20, 3},
                    {5, 20, 3},
                    {7, 20, 7},
                    {8, 20, 7}},
           .names = {"A", "B", "C", "D", "E", "F", "G", "H"}}};
}

}  // namespace

const Algorithm kMilpDueWeight{
    .id = "milp-due-weight",
    .name = "MILP by due date and weight",
    .problem = "1‖ΣwU",
    .summary = "Count the tardy jobs of each due date and weight with one integer variable.",
    .complexity = "FPT in d# + w#",
    .paper = kHermelinEtAl,
    .section = "Section 3",
    .needs = kPlainSingleMachine,
    .pseudocode = kPseudocode,
    .solve = solve_by<DueWeight>,
    .estimate = estimate,
    .example = example,
    .model = model_by<DueWeight>,
};

}  // namespace tardy
