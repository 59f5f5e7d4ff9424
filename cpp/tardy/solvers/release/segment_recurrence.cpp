#include "tardy/solvers/release/segment_recurrence.hpp"

#include <algorithm>

#include "tardy/solvers/grid/count_grid.hpp"
#include "tardy/solvers/grid/most_weight.hpp"

namespace tardy {
namespace {

/// Axis l is the load of segment l, and its unit is the segment's start. So is a choice's `place`.
class SegmentRecurrence final : public MostWeightRecurrence {
 public:
  SegmentRecurrence(std::vector<Task> rows, std::vector<Segment> segments, Grid grid)
      : MostWeightRecurrence(std::move(rows), grid.size()),
        segments_(std::move(segments)),
        grid_(std::move(grid)) {}

  std::vector<Choice> choices(Index j, Index column) const override {
    const Task& task = tasks()[j - 1];
    std::vector<Choice> found{{column}};
    for (int l = 0; l < grid_.rank(); ++l) {
      const Time load = grid_.coordinate(column, l);
      if (load < task.p || load > most_load(task, l)) continue;
      found.push_back({column - task.p * grid_.stride(l), task.w, true, l});
    }
    return found;
  }

  Schedule schedule(std::span<const Decision> early) const override {
    Schedule runs;
    for (const Decision& decision : early) {
      runs.push_back({tasks()[decision.row - 1].job, 0, start_of(decision.choice)});
    }
    return runs;
  }

  std::string column_label(Index column) const override { return grid_.label(column); }

  TableText words() const override {
    return {.symbol = "W",
            .title = "W[j][t]: most early weight among the first j jobs with segment loads t",
            .column_title = text("work in the segments that start at {}", units_of(grid_)),
            .introduction = text("Here is the best guess's table, cell by cell. A column says how "
                                 "much work is in each of {}, and the rows add jobs by due date.",
                                 counted(grid_.rank(), "segment")),
            .first_row_line = kFirstRowLine,
            .answer_line = kAnswerLine,
            .traceback_line = kTracebackLine,
            .axes = grid_.axes("work from time {}")};
  }

  void describe(const CellStory& cell, const std::string& job, Step& step) const override {
    const Task& task = tasks()[cell.row - 1];
    if (cell.choices.size() == 1) {
      step.say(kLateLine,
               "{}: job {} takes {} between {} and {}, so it cannot be last in any of these loads.",
               equation(cell), job, task.p, task.r, task.d);
    } else if (cell.winner < 0) {
      step.say(kEarlyLine, "{}: no choice of these jobs gives these loads.", equation(cell));
    } else if (cell.winner == 0) {
      step.say(kEarlyLine, "{}: job {} is late.", equation(cell), job);
    } else {
      const Choice& choice = cell.choices[cell.winner];
      step.say(kEarlyLine, "{}: job {} is early, from {} to {} in the segment that starts at {}.",
               equation(cell), job, start_of(choice), start_of(choice) + task.p,
               segments_[choice.place].start);
    }
  }

 private:
  /// The greatest load of segment l with which the task can be its last job.
  Time most_load(const Task& task, int l) const noexcept {
    const Segment& segment = segments_[l];
    return segment.release < task.r ? 0 : std::min(segment.capacity, task.d - segment.start);
  }

  Time start_of(const Choice& choice) const noexcept {
    return segments_[choice.place].start + grid_.coordinate(choice.from, choice.place);
  }

  void make_early(const Task& task, const Weight* above, Weight* row) const noexcept override {
    const Weight weight = task.w;
    for (int l = 0; l < grid_.rank(); ++l) {
      const Time most = most_load(task, l);
      if (most < task.p) continue;
      const Index shift = task.p * grid_.stride(l);
      const Index stretch = (most + 1) * grid_.stride(l) - shift;
      const Index block = grid_[l].size * grid_.stride(l);
      for (Index first = 0, end = columns(); first < end; first += block) {
        for (Index from = first; from < first + stretch; ++from) {
          row[from + shift] = std::max(row[from + shift], above[from] + weight);
        }
      }
    }
  }

  std::vector<Segment> segments_;
  Grid grid_;
};

}  // namespace

std::unique_ptr<const Recurrence> segment_recurrence(std::vector<Task> rows,
                                                     std::vector<Segment> segments) {
  std::vector<Dimension> loads(segments.size());
  for (std::size_t l = 0; l < loads.size(); ++l) {
    loads[l] = {segments[l].capacity + 1, segments[l].start};
  }
  return std::make_unique<SegmentRecurrence>(std::move(rows), std::move(segments),
                                             Grid(std::move(loads)));
}

}  // namespace tardy
