#include "tardy/reductions/hitting_set.hpp"

#include <algorithm>

#include "tardy/reductions/building.hpp"
#include "tardy/util/order.hpp"

namespace tardy::reductions {
namespace {

void keep_distinct(Numbers& values) {
  sort_by(values, [](std::int64_t value) { return value; });
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// The checked problem and the shape of its instance.
struct Layout {
  std::vector<Numbers> sets;  ///< Sorted, with no repeats.
  std::int64_t elements;
  std::int64_t picks;  ///< The machines: no more than there are elements.
  std::int64_t rounds = 0;
  Time slot;

  explicit Layout(const HittingSet& problem) : sets(problem.sets), elements(problem.elements) {
    check_value("elements", elements);
    check_value("size", problem.size);
    picks = std::min(problem.size, elements);
    slot = 2 * elements;
    double jobs_per_round = 0;
    for (std::size_t j = 0; j < sets.size(); ++j) {
      for (const std::int64_t element : sets[j]) {
        if (element >= 0 && element < elements) continue;
        refuse(text("sets[{}] holds {}, but the elements are numbered from 0 and there are {}.", j,
                    element, elements));
      }
      keep_distinct(sets[j]);
      jobs_per_round += static_cast<double>(sets[j].size()) + (picks > 1 ? 1 : 0);
    }
    if (is_trivial()) return;
    check_job_count(jobs_per_round *
                    (static_cast<double>(picks) * static_cast<double>(elements - 1) + 1));
    rounds = picks * (elements - 1) + 1;
  }

  /// With no set the answer is yes. With no pick, or an empty set, it is no.
  bool is_trivial() const noexcept {
    return sets.empty() || picks == 0 ||
           std::any_of(sets.begin(), sets.end(), [](const Numbers& set) { return set.empty(); });
  }

  Count slots() const noexcept { return rounds * static_cast<Count>(sets.size()); }

  /// The late jobs when every machine has an early job in every slot.
  Count allowed_late() const noexcept {
    Count late = 0;
    for (const Numbers& set : sets) late += rounds * (static_cast<Count>(set.size()) - 1);
    return late;
  }

  bool is_hit_by(const Numbers& sorted) const noexcept {
    return std::all_of(sets.begin(), sets.end(), [&](const Numbers& set) {
      return std::any_of(set.begin(), set.end(), [&](std::int64_t element) {
        return std::binary_search(sorted.begin(), sorted.end(), element);
      });
    });
  }
};

Reduction trivial_jobs(const Layout& layout) {
  Reduction reduction{{.objective = Objective::tardy_count}};
  if (layout.sets.empty()) {
    reduction.summary = "There is no set to hit, so there is no job, and the answer is yes.";
    return reduction;
  }
  const char* cause = layout.picks == 0 ? "No element can be chosen" : "A set is empty";
  reduction.summary = text("{}, so the answer is no, and one job that is late says so.", cause);
  add_job(reduction, {.p = 1, .d = 0}, "never", "This job stands for a set that cannot be hit.");
  return reduction;
}

void add_slot(Reduction& reduction, const Layout& layout, std::int64_t round, std::size_t set,
              Time start) {
  for (const std::int64_t element : layout.sets[set]) {
    add_job(reduction, {.p = layout.slot, .d = start + element + layout.slot, .r = start + element},
            text("e{} S{} R{}", element + 1, set + 1, round + 1),
            text("In round {}, a machine that picks element {} hits set {} by running this job.",
                 round + 1, element + 1, set + 1));
  }
  if (layout.picks == 1) return;
  add_job(reduction,
          {layout.slot, start + layout.slot + layout.elements, 1, start, layout.picks - 1},
          text("fill S{} R{}", set + 1, round + 1),
          text("In round {}, this keeps all machines but one busy in the slot of set {}.",
               round + 1, set + 1));
}

/// The elements whose jobs are early, round by round. An element's job, unlike a filler, has no
/// slack, and its release date tells its round and its element.
std::vector<Numbers> picks_by_round(const Layout& layout, const Instance& instance,
                                    const Schedule& schedule) {
  std::vector<Numbers> rounds(std::max<std::int64_t>(layout.rounds, 1));
  for (const Run& run : schedule) {
    const Job& job = instance.jobs[run.job];
    if (job.r + job.p != job.d || early_copies(job, run) == 0) continue;
    rounds[job.r / layout.slot / static_cast<Count>(layout.sets.size())].push_back(job.r %
                                                                                   layout.slot);
  }
  return rounds;
}

}  // namespace

Reduction to_jobs(const HittingSet& problem) {
  const Layout layout(problem);
  if (layout.is_trivial()) return trivial_jobs(layout);
  Reduction reduction{{Objective::tardy_count, static_cast<int>(layout.picks)}};
  reduction.summary = text(
      "Time has a slot for each set, and a machine picks an element by how far into the slots it "
      "starts its jobs. It can only move on to later elements, so in one of the {} no pick "
      "changes. A hitting set exists exactly when every machine has an early job in each of {}, "
      "which leaves {} late.",
      counted(layout.rounds, "round"), counted(layout.slots(), "slot"), layout.allowed_late());
  Time start = 0;
  for (std::int64_t round = 0; round < layout.rounds; ++round) {
    for (std::size_t set = 0; set < layout.sets.size(); ++set, start += layout.slot) {
      add_slot(reduction, layout, round, set, start);
    }
  }
  return reduction;
}

SourceAnswer answer(const HittingSet& problem, const Instance& instance, const Result& result) {
  const Layout layout(problem);
  for (Numbers& chosen : picks_by_round(layout, instance, result.schedule)) {
    keep_distinct(chosen);
    const auto size = static_cast<std::int64_t>(chosen.size());
    if (size > layout.picks || !layout.is_hit_by(chosen)) continue;
    Numbers named = chosen;
    for (std::int64_t& element : named) ++element;
    return {Verdict::yes,
            size,
            {chosen},
            size == 0 ? "Yes: there is no set to hit."
                      : text("Yes: choosing element{} {} hits every set.", size == 1 ? "" : "s",
                             join(named))};
  }
  const std::string wanted = text("choice of at most {}", counted(problem.size, "element"));
  if (result.bound > layout.allowed_late()) {
    return {Verdict::no, 0, std::vector<Numbers>(1),
            text("No: every schedule has over {} late, so no {} hits every set.",
                 counted(layout.allowed_late(), "job"), wanted)};
  }
  return {Verdict::unknown, 0, std::vector<Numbers>(1),
          text("This schedule shows no {} that hits every set, but one is not ruled out. {}",
               wanted, kUnprovedAdvice)};
}

}  // namespace tardy::reductions
