#include "tardy/solvers/weighted/moore_hodgson.hpp"

#include <algorithm>

#include "tardy/model/tasks.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date; t = 0",
    "for each job j:",
    "  keep j: push it on the heap; t = t + p[j]",
    "  while t > d[j]:",
    "    drop the longest kept job k; t = t - p[k]",
    "the kept jobs are early",
};

class Scheduler {
 public:
  Scheduler(const Instance& instance, Context& context)
      : instance_(instance),
        context_(context),
        trace_(context.trace()),
        tasks_(open_tasks(instance)) {
    heap_.reserve(tasks_.size());
  }

  Result run() {
    {
      const Scope jobs = trace_.show([this] { return jobs_panel(); });
      const Scope heap = trace_.show([this] { return heap_panel(); });
      const Scope chart = trace_.show([this] {
        return gantt_panel(instance_, in_sequence(std::span(tasks_).first(seen_)), "The kept jobs");
      });
      trace_.step([&](Step& step) {
        step.say(0,
                 "{} could be early, and are taken by due date. None is kept yet, so t, the time "
                 "at which the kept jobs end, is 0.",
                 counted(total_copies(tasks_), "job"));
      });
      const Scope stage = trace_.stage("Take the jobs by due date");
      take_all();
      trace_.step([&](Step& step) {
        step.say(5, "The heap keeps {}, all on time and ending at {}.",
                 counted(total_copies(tasks_), "job"), load_);
      });
    }
    const Scope jobs = trace_.show([this] { return jobs_panel(); });
    return context_.proved(in_sequence(tasks_), weight_at_stake(instance_) - total_weight(tasks_));
  }

 private:
  auto by_length() const noexcept {
    return [this](int a, int b) {
      return tasks_[a].p != tasks_[b].p ? tasks_[a].p < tasks_[b].p : a < b;
    };
  }

  std::string name(int task, Count copies) const {
    const std::string job = job_name(instance_, tasks_[task].job);
    return copies == 1 ? job : text("{} × {}", copies, job);
  }

  void take_all() {
    while (seen_ < static_cast<int>(tasks_.size())) {
      const Time due = tasks_[seen_].d;
      keep_next();
      while (load_ > due) drop_longest(due);
      context_.tick(16);
    }
  }

  void keep_next() {
    const int index = seen_++;
    const Task& task = tasks_[index];
    heap_.push_back(index);
    std::push_heap(heap_.begin(), heap_.end(), by_length());
    load_ += task.p * task.count;
    trace_.step([&](Step& step) {
      step.say(2, "Keep {}: t = {} + {} = {}, which is {} its due date {}.",
               name(index, task.count), load_ - task.p * task.count, task.p * task.count, load_,
               load_ > task.d ? "past" : "within", task.d);
      step.mark(Role::written, "jobs", index, 2);
      step.mark(Role::read, "jobs", index, 0);
      step.mark(Role::read, "jobs", index, 1);
      step.mark(Role::written, "heap", std::find(heap_.begin(), heap_.end(), index) - heap_.begin(),
                1);
    });
  }

  void drop_longest(Time due) {
    const int index = heap_.front();
    Task& task = tasks_[index];
    const Count dropped = std::min(task.count, (load_ - due + task.p - 1) / task.p);
    trace_.step([&](Step& step) {
      step.say(3,
               "t = {} is past {}, so a job has to go. The top of the heap is the longest: {}, of "
               "length {}.",
               load_, due, name(index, 1), task.p);
      step.mark(Role::winner, "heap", 0, 1);
      step.mark(Role::read, "heap", 0, 1);
    });
    task.count -= dropped;
    load_ -= dropped * task.p;
    if (task.count == 0) {
      std::pop_heap(heap_.begin(), heap_.end(), by_length());
      heap_.pop_back();
    }
    trace_.step([&](Step& step) {
      step.say(4, "Drop {}, which will be late: t = {} − {} = {}.", name(index, dropped),
               load_ + dropped * task.p, dropped * task.p, load_);
      step.mark(Role::written, "jobs", index, 2);
      step.mark(task.count == 0 ? Role::removed : Role::read, "jobs", index, 0);
    });
  }

  Panel jobs_panel() const {
    Panel panel{"jobs", PanelKind::list, "Jobs by due date", static_cast<Index>(tasks_.size()), 3};
    panel.cell = [this](Index row, Index column) {
      const Task& task = tasks_[row];
      if (column < 2) return cell_value(column == 0 ? task.p : task.d);
      return row < seen_ ? cell_value(task.count) : kUnwritten;
    };
    panel.row_label = [this](Index row) { return name(static_cast<int>(row), 1); };
    panel.row_job = [this](Index row) { return tasks_[row].job; };
    panel.column_label = labels({"p", "d", "kept"});
    return panel;
  }

  Panel heap_panel() const {
    Panel panel{"heap", PanelKind::tree, "Heap of kept jobs, the longest on top",
                static_cast<Index>(heap_.size()), 2};
    panel.cell = [this](Index row, Index column) {
      return cell_value(column == 0 ? (row + 1) / 2 - 1 : tasks_[heap_[row]].p);
    };
    panel.row_label = [this](Index row) { return name(heap_[row], tasks_[heap_[row]].count); };
    panel.row_job = [this](Index row) { return tasks_[heap_[row]].job; };
    panel.column_label = labels({"parent", "p"});
    return panel;
  }

  const Instance& instance_;
  Context& context_;
  Tracer trace_;
  std::vector<Task> tasks_;  ///< For the first `seen_`, `count` is the copies still kept.
  std::vector<int> heap_;
  int seen_ = 0;
  Time load_ = 0;
};

Result moore_hodgson(const Instance& instance, Context& context) {
  return Scheduler(instance, context).run();
}

Cost estimate(const Instance& instance) {
  const auto rows = static_cast<double>(instance.jobs.size());
  return {rows * 5e-4, rows * 2 * sizeof(Task)};
}

Example example() {
  return {"The most jobs on time",
          "When a job ends late, the one to go is the longest kept so far, which need not be the "
          "newcomer. The heap has it on top.",
          {.objective = Objective::tardy_count,
           .jobs = {{2, 4}, {5, 7}, {3, 9}, {1, 10}, {4, 12}, {2, 13}, {3, 14}, {2, 16}},
           .names = {"A", "B", "C", "D", "E", "F", "G", "H"}}};
}

}  // namespace

const Algorithm kMooreHodgson{
    .id = "moore-hodgson",
    .name = "Moore and Hodgson",
    .problem = "1‖ΣU",
    .summary = "Add the jobs by due date, and drop the longest whenever one ends late.",
    .complexity = "O(n log n)",
    .paper = kHermelinEtAl,
    .section = "Section 1",
    .needs = kPlainSingleMachine | kEqualWeights,
    .pseudocode = kPseudocode,
    .solve = moore_hodgson,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
