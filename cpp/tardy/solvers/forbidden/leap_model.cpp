#include "tardy/solvers/forbidden/leap_model.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "tardy/solvers/forbidden/barriers.hpp"
#include "tardy/solvers/rules/list_schedule.hpp"

namespace tardy {
namespace {

using namespace milp;

class LeapModel final : public Formulation {
 public:
  LeapModel(const Instance& given, const Script& words, Monitor* monitor)
      : Formulation(given, words, Model({.name = {"one"}, .meaning = {"a constant"}}, monitor)),
        barriers_(given),
        gates_(barriers_.size() + 1) {
    for (const Job& job : given.jobs) tasks_.push_back({job, static_cast<int>(tasks_.size())});
    types = job_types(tasks_, {&Job::p});
    for (int j = 0; j <= last(); ++j) add_counts(j);
    for (int j = 0; j < last(); ++j) {
      add_multiple(j);
      add_choices(j);
      add_choice_rows(j);
      add_landing_rows(j);
      for (int kind = 0; kind <= waiting(); ++kind) add_growth_rows(kind, j);
    }
  }

  bool complete(Point& point) const override { return settle(point); }

  std::optional<Panel> legend() const override {
    if (barriers_.size() == 0) return std::nullopt;
    Panel panel{"barriers", PanelKind::list, "Barriers: runs of forbidden instants",
                barriers_.size(), 2};
    panel.cell = [this](Index row, Index column) {
      return cell_value(column == 0 ? barriers_.list[row].first : barriers_.list[row].last);
    };
    panel.row_label = [](Index row) { return text("Barrier {}", row + 1); };
    panel.column_label = labels({"from", "to"});
    return panel;
  }

 private:
  /// The variables of a barrier, or for the last gate those of the whole schedule. A kind is a job
  /// type, or after the types the waiting, counted in units of time.
  struct Gate {
    int first_count = 0;       ///< By kind.
    int time = 0;              ///< W, or at the last gate C.
    std::vector<int> crosser;  ///< By kind; -1 if it is too short.
    std::vector<int> leaps;    ///< S, to the next gate, the one after it, and so on.
    int stop = -1;             ///< y, if all jobs can be done before the barrier.
    Entries arrivals;          ///< Minus the leaps that land here.
  };

  int last() const noexcept { return barriers_.size(); }
  int waiting() const noexcept { return types.size(); }
  int count(int kind, int j) const noexcept { return gates_[j].first_count + kind; }
  Time unit(int kind) const noexcept { return kind == waiting() ? 1 : types[kind].p; }
  Count crossing_units(int kind, int j) const noexcept {
    return kind == waiting() ? barriers_[j].span() : 1;
  }
  Time latest(int j) const noexcept {
    return j == last() ? barriers_.latest_end : barriers_[j].first - 1;
  }

  void add_counts(int j) {
    Gate& gate = gates_[j];
    const bool is_end = j == last();
    const Time room = latest(j) - barriers_.start;
    gate.first_count = model.width();
    for (int type = 0; type < types.size(); ++type) {
      const Count all = types[type].count;
      add_variable({"m_{}_{}", {type + 1, j + 1}}, Kind::integer, is_end ? all : 0,
                   std::min(all, room / unit(type)),
                   {is_end ? "the jobs of type {} done in the end"
                           : "the jobs of type {} done before barrier {}",
                    {type + 1, j + 1}});
    }
    add_variable({"idle_{}", {j + 1}}, Kind::leading, 0,
                 std::min(room, barriers_.latest_end - barriers_.busy_end),
                 {is_end ? "all the waiting" : "the waiting done before barrier {}", {j + 1}});
    gate.time = is_end ? add_makespan() : add_time(j);
    Entries time{{gate.time}};
    for (int kind = 0; kind <= waiting(); ++kind) time.push_back({count(kind, j), -unit(kind)});
    add_defining_row(
        {{"time_{}", {j + 1}},
         std::move(time),
         Sense::equal,
         barriers_.start,
         3,
         {is_end
              ? "From the first allowed instant, {}, all jobs and all waiting fill the time to C."
              : "From {}, the jobs and the waiting before barrier {} fill the time to W_{}.",
          {barriers_.start, j + 1, j + 1}}});
  }

  /// The relaxation cannot see that all lengths share a divisor, but one split on this variable
  /// can.
  void add_multiple(int j) {
    Time divisor = 0;
    for (const JobType& type : types.list) divisor = std::gcd(divisor, type.p);
    if (divisor == 1 || types.size() == 1) return;
    Entries work{
        {add_variable({"q_{}", {j + 1}}, Kind::leading, 0, (latest(j) - barriers_.start) / divisor,
                      {"the work done before barrier {}, in units of {}", {j + 1, divisor}})}};
    for (int type = 0; type < types.size(); ++type) {
      work.push_back({count(type, j), -unit(type) / divisor});
    }
    add_defining_row({{"work_{}", {j + 1}},
                      std::move(work),
                      Sense::equal,
                      0,
                      3,
                      {"Every length is a multiple of {}, and so is the work before barrier {}.",
                       {divisor, j + 1}}});
  }

  int add_makespan() {
    const Time least = types.size() == 0 ? 0 : first_allowed(instance, barriers_.busy_end);
    return model.add_variable(
        {{"C"}, Kind::continuous, least, barriers_.latest_end, 1, {"the end of the last job"}});
  }

  /// What starts at W gets across the barrier, unless all is done. That keeps every big M small.
  int add_time(int j) {
    const Time least =
        std::min({latest(j), barriers_[j].last + 1 - barriers_.longest, barriers_.busy_end});
    return add_variable({"W_{}", {j + 1}}, Kind::continuous, std::max(least, barriers_.start),
                        latest(j), {"the last end before barrier {}", {j + 1}});
  }

  int add_binary(const Phrase& name, std::string_view meaning) {
    return add_variable(name, Kind::leading, 0, 1, {meaning, name.numbers});
  }

  void add_choices(int j) {
    Gate& gate = gates_[j];
    for (int type = 0; type < types.size(); ++type) {
      gate.crosser.push_back(
          unit(type) < barriers_[j].span()
              ? -1
              : add_binary({"x_{}_{}", {type + 1, j + 1}}, "whether type {} leaps at barrier {}"));
    }
    gate.crosser.push_back(add_binary({"wait_{}", {j + 1}}, "whether to wait out barrier {}"));
    for (int f = j + 1; f <= barriers_.out_of_reach(j); ++f) {
      gate.leaps.push_back(add_binary({"S_{}_{}", {j + 1, f}},
                                      f == j + 1 ? "whether a leap clears just barrier {}"
                                                 : "whether a leap clears barriers {} to {}"));
      gates_[f].arrivals.push_back({gate.leaps.back(), -1});
    }
    if (barriers_.busy_end <= latest(j)) {
      gate.stop = add_binary({"y_{}", {j + 1}}, "whether the schedule ends at barrier {}");
    }
  }

  void add_choice_rows(int j) {
    const Gate& gate = gates_[j];
    Entries path = gate.arrivals;
    Entries one;
    for (const int crosser : gate.crosser) {
      if (crosser >= 0) one.push_back({crosser});
    }
    for (const int leap : gate.leaps) {
      path.push_back({leap});
      one.push_back({leap, -1});
    }
    if (gate.stop >= 0) path.push_back({gate.stop});
    model.add_row(
        {{"path_{}", {j + 1}},
         std::move(path),
         Sense::equal,
         j == 0 ? 1 : 0,
         4,
         {"If no earlier leap has cleared barrier {}, a new leap must, unless all jobs are done.",
          {j + 1}}});
    model.add_row({{"one_{}", {j + 1}},
                   std::move(one),
                   Sense::equal,
                   0,
                   5,
                   {"A leap across barrier {} is one job or one wait.", {j + 1}}});
  }

  void add_landing_rows(int j) {
    const Gate& gate = gates_[j];
    const Time earliest = model.variables()[gate.time].lower;
    const Time longest = std::max(barriers_.longest, barriers_[j].span());
    Entries after{{gate.time}};
    for (int kind = 0; kind <= waiting(); ++kind) {
      if (gate.crosser[kind] < 0) continue;
      after.push_back({gate.crosser[kind], unit(kind) * crossing_units(kind, j)});
    }
    Entries before = after;
    int f = j;
    for (const int leap : gate.leaps) {
      after.push_back({leap, earliest - barriers_[f].last - 1});
      before.push_back({leap, -std::min(longest, latest(f + 1) - latest(j))});
      if (f > j) add_standstill_row(leap, j, f);
      ++f;
    }
    if (gate.stop >= 0) add_standstill_row(gate.stop, j, last());
    model.add_row({{"after_{}", {j + 1}},
                   std::move(after),
                   Sense::at_least,
                   earliest,
                   6,
                   {"A leap from W_{} has to land after {}, and after any later barrier that S "
                    "says it clears.",
                    {j + 1, barriers_[j].last}}});
    model.add_row({{"before_{}", {j + 1}},
                   std::move(before),
                   Sense::at_most,
                   latest(j),
                   6,
                   {"A leap from W_{} that clears just this barrier has to land by {}. A longer "
                    "one has to stay short of the barrier after its last.",
                    {j + 1, latest(j + 1)}}});
  }

  void add_standstill_row(int flag, int j, int f) {
    model.add_row_if(flag, true,
                     {{flag == gates_[j].stop ? "stop_{}" : "still_{}_{}", {j + 1, f + 1}},
                      {{gates_[f].time}, {gates_[j].time, -1}},
                      Sense::at_most,
                      0,
                      7,
                      {flag == gates_[j].stop
                           ? "If the schedule ends at barrier {}, C is the last end before it."
                           : "If one job runs across barriers {} to {}, nothing ends between them.",
                       {j + 1, f + 1}}});
  }

  void add_growth_rows(int kind, int j) {
    const Gate& gate = gates_[j];
    const int crosser = gate.crosser[kind];
    const Count units = crossing_units(kind, j);
    // A wait only ever has to cross one barrier.
    const bool has_one_leap = gate.leaps.size() == 1 || kind == waiting();
    Row growth{
        {"grow_{}_{}", {kind + 1, j + 1}},
        {{count(kind, j + 1)}, {count(kind, j), -1}},
        Sense::at_least,
        0,
        8,
        {kind == waiting()
             ? "The waiting never falls, and a wait across a barrier adds to it."
             : "The count of type {} never falls, and takes in any job that crosses barrier {}.",
         {kind + 1, j + 1}}};
    if (crosser >= 0 && has_one_leap) growth.entries.push_back({crosser, -units});
    model.add_row(std::move(growth));
    if (crosser < 0 || has_one_leap) return;
    int f = j;
    for (const int leap : gate.leaps) {
      ++f;
      model.add_row({{"rise_{}_{}_{}", {kind + 1, j + 1, f}},
                     {{count(kind, f)}, {count(kind, j), -1}, {crosser, -1}, {leap, -1}},
                     Sense::at_least,
                     -1,
                     8,
                     {"If a job of type {} clears barriers {} to {}, one more of that type is done "
                      "after them.",
                      {kind + 1, j + 1, f}}});
    }
  }

  Schedule runs(const Point& point) const override {
    Stock stock(types);
    Schedule schedule;
    std::vector<Count> done(waiting() + 1);
    Time now = barriers_.start;
    const auto run = [&](int kind, Count units) {
      std::vector<Task> tasks;
      if (kind == waiting()) {
        now += units;
      } else {
        stock.take(kind, units, tasks);
      }
      for (const Task& task : tasks) {
        schedule.push_back({task.job, 0, now, task.count});
        now += task.p * task.count;
      }
      done[kind] += units;
    };
    const auto is_chosen = [&](int variable) { return variable >= 0 && point[variable] == 1; };
    for (int j = 0;;) {
      const Gate& gate = gates_[j];
      for (int kind = 0; kind <= waiting(); ++kind) run(kind, point[count(kind, j)] - done[kind]);
      const auto leap = std::find_if(gate.leaps.begin(), gate.leaps.end(), is_chosen);
      if (leap == gate.leaps.end()) return schedule;
      for (int kind = 0; kind <= waiting(); ++kind) {
        if (is_chosen(gate.crosser[kind])) run(kind, crossing_units(kind, j));
      }
      j += 1 + static_cast<int>(leap - gate.leaps.begin());
    }
  }

  Barriers barriers_;
  std::vector<Gate> gates_;
};

}  // namespace

std::unique_ptr<Formulation> leap_model(const Instance& instance, const Script& script,
                                        Monitor* monitor) {
  return std::make_unique<LeapModel>(instance, script, monitor);
}

}  // namespace tardy
