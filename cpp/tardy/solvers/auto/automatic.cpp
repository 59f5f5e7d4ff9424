#include "tardy/solvers/auto/automatic.hpp"

#include <algorithm>

#include "tardy/solvers/auto/portfolio.hpp"
#include "tardy/solvers/auto/simplify.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "settle the jobs that cannot be early, or always are",
    "merge identical jobs, divide by the gcd, and split at gaps in time",
    "for each part:",
    "  run the method that suits its class and size",
    "  if that stalls, run the one with the lowest estimate",
    "join the parts' schedules",
};

/// Solves the parts one by one, smallest first, so that time they leave goes to the larger ones.
class PartSolver {
 public:
  PartSolver(const Simplified& simplified, Context& context)
      : simplified_(simplified), context_(context), results_(simplified.parts().size()) {}

  Result run() {
    double rows_left = 0;
    for (const Instance& part : parts()) rows_left += static_cast<double>(part.jobs.size()) + 1;
    for (std::size_t index = 0; index < parts().size(); ++index) {
      const double rows = static_cast<double>(parts()[index].jobs.size()) + 1;
      solve_part(index, context_.remaining_ms() * std::min(1.0, 2 * rows / rows_left));
      rows_left -= rows;
      if (context_.out_of_time(static_cast<std::int64_t>(results_[index].stats.work) + 1000)) break;
    }
    publish();
    return latest_ + 1 == parts().size() ? context_.finish() : context_.salvage();
  }

 private:
  const std::vector<Instance>& parts() const { return simplified_.parts(); }

  void solve_part(std::size_t index, double time_ms) {
    latest_ = index;
    Options options = context_.options();
    options.time_limit_ms = time_ms;
    if (options.on_progress) {
      options.on_progress = [this, index](const Progress& progress) {
        results_[index] = progress.best;
        // The parts still to come have no schedule yet, so the quick answer may be the better.
        if (index + 1 < parts().size()) context_.offer_quick_answer();
        publish(progress.new_schedule);
        context_.set_fraction(parts().size() == 1 ? progress.fraction : -1);
        context_.report_now();
      };
    }
    Context context(parts()[index], options);
    results_[index] = run_portfolio(parts()[index], context);
    context_.reserve(results_[index].stats.memory_bytes);
  }

  void publish(bool with_schedule = true) {
    if (with_schedule) context_.offer(simplified_.schedule(results_));
    context_.raise_bound(simplified_.bound(results_));
    context_.attribute(results_[latest_].algorithm,
                       simplified_.summary() + results_[latest_].reason);
  }

  const Simplified& simplified_;
  Context& context_;
  std::vector<Result> results_;
  std::size_t latest_ = 0;
};

Result automatic(const Instance& instance, Context& context) {
  if (instance.objective == Objective::makespan || is_instant(instance)) {
    return run_portfolio(instance, context);
  }
  if (const auto simplified = Simplified::of(instance))
    return PartSolver(*simplified, context).run();
  return run_portfolio(instance, context);
}

Cost estimate(const Instance& instance) {
  return {static_cast<double>(instance.jobs.size()) * 2e-3, 0};
}

Example example() {
  return {"A small workshop",
          "With so few jobs the whole table over time is tiny, so that is the method it picks.",
          {.jobs = {{3, 4, 5}, {2, 5, 2}, {4, 8, 7}, {1, 8, 3}, {3, 10, 4}},
           .names = {"Gears", "Bolts", "Frames", "Clips", "Shafts"}}};
}

}  // namespace

const Algorithm kAuto{
    .id = "auto",
    .name = "Automatic",
    .problem = "any",
    .summary = "Simplifies the instance, picks a method by its class and cost, and says why.",
    .complexity = "that of the method it picks",
    .pseudocode = kPseudocode,
    .solve = automatic,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
