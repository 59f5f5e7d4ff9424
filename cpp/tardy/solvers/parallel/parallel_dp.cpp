#include "tardy/solvers/parallel/parallel_dp.hpp"

#include <algorithm>
#include <numeric>

#include "tardy/solvers/grid/most_weight.hpp"
#include "tardy/solvers/parallel/sorted_loads.hpp"
#include "tardy/solvers/table/table_solver.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date; x lists the machine loads, greatest first",
    "W[0][0,…,0] = 0, and the rest of row 0 is −∞",
    "for each job j, for each x:",
    "  W[j][x] = W[j-1][x], which leaves j late",
    "  if no load is over d[j], for each load of at least p[j]:",
    "    keep W[j-1][x with p[j] off that load] + w[j] if it is greater",
    "take the greatest W[n][x]",
    "follow the winners back to find the early jobs and their machines",
};

struct Layout {
  std::vector<Task> open;
  int machines = 1;  ///< No more than there are jobs.
  Time unit = 0;     ///< Every load is a multiple of this.
  Time most = 0;     ///< The greatest load, in units.

  explicit Layout(const Instance& instance) : open(open_tasks(instance)) {
    machines = static_cast<int>(std::clamp<Count>(total_copies(open), 1, instance.machines));
    for (const Task& task : open) {
      unit = std::gcd(unit, task.p);
      most = std::max(most, std::min(most + task.p * task.count, task.d));
    }
    unit = std::max<Time>(unit, 1);
    most /= unit;
  }
};

/// A choice's `place` is a position in the column's loads.
class LoadRecurrence final : public MostWeightRecurrence {
 public:
  LoadRecurrence(const Layout& layout, SortedLoads states)
      : MostWeightRecurrence(expanded(layout.open), states.up_to(layout.most)),
        states_(std::move(states)),
        unit_(layout.unit),
        most_(layout.most) {}

  std::vector<Choice> choices(Index j, Index column) const override {
    const Task& task = tasks()[j - 1];
    std::vector<Choice> found{{column}};
    if (column >= columns_within(task.d)) return found;
    for_each_host(states_.at(column), column, task.p / unit_, [&](Index from, int place) {
      found.push_back({from, task.w, true, place});
    });
    return found;
  }

  Schedule schedule(std::span<const Decision> early) const override {
    std::vector<Time> free_at(states_.machines());
    Schedule runs;
    for (const Decision& decision : early) {
      const Task& task = tasks()[decision.row - 1];
      const Time start = load(decision.column, decision.choice.place) - task.p;
      const auto machine = std::find(free_at.begin(), free_at.end(), start);
      runs.push_back({task.job, static_cast<int>(machine - free_at.begin()), start});
      *machine += task.p;
    }
    return runs;
  }

  std::string column_label(Index column) const override {
    std::string label;
    for (const Time units : states_.at(column)) {
      label += text(label.empty() ? "{}" : ",{}", units * unit_);
    }
    return label;
  }

  TableText words() const override {
    return {
        .symbol = "W",
        .title = "W[j][x]: most early weight among the first j jobs with machine loads x",
        .column_title = "machine loads x, greatest first",
        .introduction = text("A column is one way to load {} up to {}. The machines are "
                             "alike, so only sorted loads count. The rows add jobs by due date.",
                             counted(states_.machines(), "machine"), most_ * unit_),
        .first_row_line = 1,
        .answer_line = 6,
        .traceback_line = 7};
  }

  void describe(const CellStory& cell, const std::string& job, Step& step) const override {
    const Task& task = tasks()[cell.row - 1];
    if (load(cell.column, 0) > task.d) {
      step.say(3, "{}: the jobs so far are all due by {}, so they cannot load a machine to {}.",
               equation(cell), task.d, load(cell.column, 0));
    } else if (cell.choices.size() == 1) {
      step.say(3, "{}: job {} takes {}, more than any of these loads.", equation(cell), job,
               task.p);
    } else if (cell.winner < 0) {
      step.say(5, "{}: no choice of these jobs gives these loads.", equation(cell));
    } else if (cell.winner == 0) {
      step.say(5, "{}: job {} is late.", equation(cell), job);
    } else {
      step.say(5, "{}: job {} is early, and last on a machine with load {}.", equation(cell), job,
               load(cell.column, cell.choices[cell.winner].place));
    }
  }

 private:
  Time load(Index column, int place) const { return states_.at(column)[place] * unit_; }

  Index columns_within(Time due) const noexcept {
    return states_.up_to(std::min(due / unit_, most_));
  }

  /// Calls `visit(column before, position)` for each distinct load that can end with this length.
  template <class Visit>
  void for_each_host(const SortedLoads::Loads& loads, Index column, Time length,
                     const Visit& visit) const {
    const int last = states_.machines() - 1;
    for (int i = 0; i <= last && loads[i] >= length; ++i) {
      if (i == last || loads[i + 1] < loads[i]) visit(states_.less(loads, column, i, length), i);
    }
  }

  void make_early(const Task& task, const Weight* above, Weight* row) const noexcept override {
    const Time length = task.p / unit_;
    SortedLoads::Loads loads(states_.machines());
    for (Index column = 0, end = columns_within(task.d); column < end; ++column) {
      for_each_host(loads, column, length, [&](Index from, int) noexcept {
        row[column] = std::max(row[column], above[from] + task.w);
      });
      SortedLoads::advance(loads);
    }
  }

  SortedLoads states_;
  Time unit_;
  Time most_;
};

Result parallel_dp(const Instance& instance, Context& context) {
  return solve_by_table(instance, context, [&] {
    const Layout layout(instance);
    return std::make_unique<LoadRecurrence>(layout, SortedLoads(layout.machines, layout.most));
  });
}

Cost estimate(const Instance& instance) {
  constexpr double kMovesPerMs = 1e5;
  const Layout layout(instance);
  const auto rows = static_cast<double>(total_copies(layout.open));
  const double columns = SortedLoads::volume(layout.machines, layout.most);
  const double index_bytes = 8.0 * (layout.machines - 1) * static_cast<double>(layout.most + 2);
  return {rows * (columns * layout.machines / kMovesPerMs + 1e-3),
          MostWeightRecurrence::bytes(rows, columns) + index_bytes};
}

Example example() {
  return {"Five jobs for two machines",
          "A column is a pair of loads, so 3,2 also stands for 2,3. A cell reads up to three cells "
          "of the row above: the job is late, or it is last on one machine or on the other.",
          {.machines = 2,
           .jobs = {{2, 2, 3}, {1, 2, 2}, {3, 4, 5}, {2, 4, 4}, {3, 5, 4}},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kParallelDp{
    .id = "parallel-dp",
    .name = "Lawler and Moore on several machines",
    .problem = "Pm‖ΣwU",
    .summary = "A table of the most early weight for each sorted vector of machine loads.",
    .complexity = "O(nP^m)",
    .paper = kBringmannEtAl,
    .section = "Section 6",
    .needs = kDueDates | kNoReleaseDates,
    .pseudocode = kPseudocode,
    .solve = parallel_dp,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
