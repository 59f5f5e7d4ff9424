#include "tardy/reductions/knapsack.hpp"

#include "tardy/reductions/building.hpp"

namespace tardy::reductions {
namespace {

/// The early jobs as one group, with their weight as the value.
SourceAnswer packed_items(const Instance& instance, const Result& result) {
  std::vector<bool> early(instance.jobs.size());
  for (const Run& run : result.schedule) {
    if (early_copies(instance.jobs[run.job], run) > 0) early[run.job] = true;
  }
  SourceAnswer packed{.groups = std::vector<Numbers>(1)};
  for (std::size_t item = 0; item < early.size(); ++item) {
    if (!early[item]) continue;
    packed.groups[0].push_back(static_cast<std::int64_t>(item));
    packed.value += instance.jobs[item].w;
  }
  return packed;
}

}  // namespace

Reduction to_jobs(const Knapsack& problem) {
  if (problem.sizes.size() != problem.profits.size()) {
    refuse(text("There are {} and {}. Give one profit for each size.",
                counted(static_cast<Count>(problem.sizes.size()), "size"),
                counted(static_cast<Count>(problem.profits.size()), "profit")));
  }
  check_value("capacity", problem.capacity);
  check_horizon(problem.capacity, checked_sum("sizes", problem.sizes));
  Reduction reduction{
      .summary = text("Every job is due at the capacity, {}, so the early jobs are a packing. "
                      "The best profit is the total, {}, less the least late weight.",
                      problem.capacity, checked_sum("profits", problem.profits))};
  for (std::size_t i = 0; i < problem.sizes.size(); ++i) {
    add_job(reduction, {problem.sizes[i], problem.capacity, problem.profits[i]},
            text("item {}", i + 1),
            text("Item {} takes its size, {}, and loses its profit, {}, if it is late.", i + 1,
                 problem.sizes[i], problem.profits[i]));
  }
  return reduction;
}

SourceAnswer answer(const Knapsack&, const Instance& instance, const Result& result) {
  SourceAnswer packed = packed_items(instance, result);
  const std::string found =
      text("Packing {} gives a profit of {}",
           counted(static_cast<Count>(packed.groups[0].size()), "item"), packed.value);
  packed.verdict = result.optimal() ? Verdict::yes : Verdict::unknown;
  packed.summary = result.optimal()
                       ? found + ", and no packing gives more."
                       : text("{}, and up to {} may be possible. {}", found,
                              packed.value + result.objective - result.bound, kUnprovedAdvice);
  return packed;
}

Reduction to_jobs(const SubsetSum& problem) {
  check_value("target", problem.target);
  check_horizon(problem.target, checked_sum("sizes", problem.sizes));
  Reduction reduction{{.objective = Objective::tardy_time}};
  reduction.summary = text(
      "Every job is due at the target, {}. Some sizes add up to it exactly when the early jobs of "
      "an optimal schedule fill all that time.",
      problem.target);
  for (std::size_t i = 0; i < problem.sizes.size(); ++i) {
    add_job(reduction, {problem.sizes[i], problem.target}, text("item {}", i + 1),
            text("Item {} takes its size, {}, and is in the sum if it is early.", i + 1,
                 problem.sizes[i]));
  }
  return reduction;
}

SourceAnswer answer(const SubsetSum& problem, const Instance& instance, const Result& result) {
  SourceAnswer sum = packed_items(instance, result);
  const std::int64_t most = sum.value + result.objective - result.bound;
  if (sum.value == problem.target) {
    sum.verdict = Verdict::yes;
    sum.summary = text("Yes: the early items add up to exactly {}.", problem.target);
  } else if (most < problem.target) {
    sum.verdict = Verdict::no;
    sum.summary = text("No: the early items add up to {}, and no sum within {} passes {}.",
                       sum.value, problem.target, most);
  } else {
    sum.summary = text("The early items add up to {}, and {} is not ruled out. {}", sum.value,
                       problem.target, kUnprovedAdvice);
  }
  return sum;
}

}  // namespace tardy::reductions
