#include "tardy/run/closing_steps.hpp"

#include "tardy/util/order.hpp"

namespace tardy {
namespace {

constexpr std::string_view kLines[] = {
    "for each job, by its start time:",
    "  put it on its machine",
    "return the schedule and its objective",
};
constexpr Listing kCode{"Build the schedule", kLines};

std::string verdict(const Job& job, const Run& run) {
  const Count early = early_copies(job, run);
  if (early == run.count) return text("on time for its due date {}", job.d);
  const std::string late = early == 0 ? "late" : text("{} of them late", run.count - early);
  return text("{} for its due date {}, at a cost of {}", late, job.d, (run.count - early) * job.w);
}

void describe_run(const Instance& instance, const Run& run, Step& step) {
  const Job& job = instance.jobs[run.job];
  const std::string name = job_name(instance, run.job);
  step.say(
      1, "{} from {} to {}{}{}.",
      run.count == 1 ? text("Job {} runs", name) : text("{} copies of {} run", run.count, name),
      run.start, run.start + job.p * run.count,
      instance.machines > 1 ? text(" on machine {}", run.machine + 1) : "",
      instance.objective == Objective::makespan ? "" : ", " + verdict(job, run));
}

/// Ties the objective to the early weight, which is what many of the tables hold.
std::string share_lost(const Instance& instance, Weight objective) {
  if (instance.objective == Objective::tardy_count) return "";
  Weight total = 0;
  for (const Job& job : instance.jobs) total += job.w * job.count;
  return text(". Of the total {} {}, that leaves {} early",
              instance.objective == Objective::tardy_time ? "length" : "weight", total,
              total - objective);
}

void describe_result(const Instance& instance, const Result& result, Step& step) {
  const std::string proof =
      result.optimal() ? "which is optimal" : text("and no schedule can go below {}", result.bound);
  if (instance.objective == Objective::makespan) {
    step.say(2, "The last job ends at {}, {}.", result.objective, proof);
    return;
  }
  // In doubles, since jobs of no length and no weight may have any counts.
  double copies = 0;
  double late = 0;
  for (const Run& run : result.schedule) {
    copies += static_cast<double>(run.count);
    late += static_cast<double>(run.count - early_copies(instance.jobs[run.job], run));
  }
  step.say(2, "The objective is {}, {}: {} of {} jobs {} late{}.", result.objective, proof, late,
           copies, late == 1 ? "is" : "are",
           late == 0 ? "" : share_lost(instance, result.objective));
}

}  // namespace

void narrate_closing_steps(const Instance& instance, const Result& result, Tracer trace,
                           const MarkPath& mark_path) {
  Schedule runs = result.schedule;
  sort_by(runs, [](const Run& run) { return run.start; });
  auto placed = static_cast<Index>(runs.size());

  const Scope stage = trace.stage(kCode.title);
  const Scope chart = trace.show([&] {
    return gantt_panel(instance, Schedule(runs.begin(), runs.begin() + placed), "The schedule");
  });
  if (trace.position() == 0 && !runs.empty()) {
    trace.step([&](Step& step) {
      placed = 0;
      step.code = &kCode;
      step.say(0, "No job is placed yet.");
    });
  }
  trace.steps(placed, [&](Index k, Step& step) {
    placed = k + 1;
    step.code = &kCode;
    describe_run(instance, runs[k], step);
    step.mark(Role::written, "schedule", k);
    if (mark_path) mark_path(step);
  });
  trace.step([&](Step& step) {
    step.code = &kCode;
    describe_result(instance, result, step);
    if (mark_path) mark_path(step);
  });
}

}  // namespace tardy
