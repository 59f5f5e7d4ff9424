#include "tardy/reductions/bin_packing.hpp"

#include "tardy/reductions/building.hpp"

namespace tardy::reductions {
namespace {

/// An odd total does not fit into two bins of half its size, rounded down.
BinPacking as_bin_packing(const Partition& problem) {
  return {problem.sizes, 2, checked_sum("sizes", problem.sizes) / 2};
}

/// The bin that holds the whole of an item's run, or -1. A late separator lets an item straddle
/// two bins, and then it is in neither.
std::int64_t bin_of(const BinPacking& problem, const Run& run) noexcept {
  const Time size = problem.sizes[run.job];
  if (size == 0) return 0;
  const Time pitch = problem.capacity + 1;
  const std::int64_t bin = run.start / pitch;
  return bin < problem.bins && run.start % pitch + size <= problem.capacity ? bin : -1;
}

}  // namespace

Reduction to_jobs(const BinPacking& problem) {
  check_value("bins", problem.bins, 1);
  check_value("capacity", problem.capacity);
  const Time total = checked_sum("sizes", problem.sizes);
  check_job_count(static_cast<double>(problem.sizes.size()) + static_cast<double>(problem.bins) -
                  1);
  const Time pitch = problem.capacity + 1;
  const Time end = pitch > kInfinity / problem.bins ? kInfinity : problem.bins * pitch - 1;
  check_horizon(end, total + problem.bins - 1);

  Reduction reduction{{.objective = Objective::tardy_count}};
  reduction.summary = text(
      "Walls, which are jobs that cannot move, cut the time up to {} into {} of size {}. The items "
      "fit exactly when no job is late.",
      end, counted(problem.bins, "bin"), problem.capacity);
  for (std::size_t i = 0; i < problem.sizes.size(); ++i) {
    add_job(reduction, {problem.sizes[i], end}, text("item {}", i + 1),
            text("Item {} takes its size, {}, and may run in any bin.", i + 1, problem.sizes[i]));
  }
  for (std::int64_t bin = 1; bin < problem.bins; ++bin) {
    add_job(reduction, {.p = 1, .d = bin * pitch, .r = bin * pitch - 1}, text("wall {}", bin),
            text("This wall is early only from {} to {}, which keeps two bins apart.",
                 bin * pitch - 1, bin * pitch));
  }
  return reduction;
}

SourceAnswer answer(const BinPacking& problem, const Instance&, const Result& result) {
  const auto items = static_cast<int>(problem.sizes.size());
  Numbers bins(items, -1);
  for (const Run& run : result.schedule) {
    if (run.job < items && run.count > 0) bins[run.job] = bin_of(problem, run);
  }
  SourceAnswer packing{.groups = std::vector<Numbers>(problem.bins)};
  for (int item = 0; item < items; ++item) {
    if (bins[item] < 0) continue;
    packing.groups[bins[item]].push_back(item);
    ++packing.value;
  }
  const std::string room = text("{} of size {}", counted(problem.bins, "bin"), problem.capacity);
  const std::string placed = text("This schedule places {} of {}", packing.value, items);
  if (packing.value == items) {
    packing.verdict = Verdict::yes;
    packing.summary = text("Yes: every item fits into {}.", room);
  } else if (result.bound > 0) {
    packing.verdict = Verdict::no;
    packing.summary =
        text("No: some job is always late, so the items do not fit into {}. {}.", room, placed);
  } else {
    packing.summary = text("{}, and placing all is not ruled out. {}", placed, kUnprovedAdvice);
  }
  return packing;
}

Reduction to_jobs(const Partition& problem) {
  const BinPacking halves = as_bin_packing(problem);
  Reduction reduction = to_jobs(halves);
  reduction.summary = text(
      "A wall, which is a job that cannot move, stands between two bins of size {}, which is half "
      "the total rounded down. The "
      "sizes split evenly exactly when no job is late.",
      halves.capacity);
  return reduction;
}

SourceAnswer answer(const Partition& problem, const Instance& instance, const Result& result) {
  const BinPacking halves = as_bin_packing(problem);
  SourceAnswer sides = answer(halves, instance, result);
  if (sides.verdict == Verdict::yes) {
    sides.summary = text("Yes: each side adds up to {}.", halves.capacity);
  } else if (sides.verdict == Verdict::no) {
    sides.summary = "No: some job is always late, so no split has two equal sides.";
  }
  return sides;
}

}  // namespace tardy::reductions
