#include "tardy/solvers/equal/equal_dp.hpp"

#include <optional>

#include "tardy/solvers/equal/profile_narrator.hpp"
#include "tardy/solvers/table/traceback.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "sort the jobs by due date, and list the profiles; W[0][a→b] = 0",
    "for each job k, for each gap a→b that the answer needs:",
    "  W[k][a→b] = W[k-1][a→b]",
    "  if r[k] is not in [a[m] - p, b[1]): k belongs to another gap",
    "  else for each profile x in the gap with r[k] ≤ x[1] ≤ d[k] - p:",
    "    x' = (x[2], …, x[m], x[1] + p), the profile once k has started",
    "    keep W[k-1][a→x] + w[k] + W[k-1][x'→b] if it is greater",
    "the best early weight is W[n][all of time]",
    "follow the winners back into both gaps to find the start times",
};

Result equal_dp(const Instance& instance, Context& context) {
  const Tracer trace = context.trace();
  const auto table = trace.checkpoint([&] { return ProfileTable(instance, context); });
  const std::vector<Visit> visits = table->trace_back(table->last_row(), 0);
  std::optional<ProfileNarrator> narrator;
  const Scope shown = trace.show([&] { return narrator->table_panel(); });
  if (trace) {
    narrator.emplace(instance, *table, trace);
    const Scope machines = trace.show([&] { return narrator->profile_panel(); });
    narrator->narrate_filling();
    narrator->narrate_traceback(visits);
  }
  return proved_along(instance, context, table->schedule(visits),
                      weight_at_stake(instance) - table->value(table->last_row(), 0),
                      [&](Step& step) { ProfileNarrator::mark_path(visits, step); });
}

Example example() {
  return {"Four jobs of one length on two machines",
          "A job splits a gap in two: jobs released before it starts go to the left, and the rest "
          "to the right. The chart shows each gap's ragged sides on the machines.",
          {.machines = 2,
           .jobs = {{2, 2, 3, 0}, {2, 3, 4, 1}, {2, 3, 2, 0}, {2, 4, 5, 1}},
           .names = {"A", "B", "C", "D"}}};
}

}  // namespace

const Algorithm kEqualDp{
    .id = "equal-dp",
    .name = "Baptiste's resource profiles",
    .problem = "P|r, p=p|ΣwU",
    .summary = "Splits time at each job's start, over profiles of when the machines are free.",
    .complexity = "O(n^(6m+1))",
    .paper = kHeegerMolter,
    .section = "Theorem 8 and Lemma 9",
    .needs = kDueDates | kEqualLengths,
    .pseudocode = kPseudocode,
    .solve = equal_dp,
    .estimate = ProfileTable::cost,
    .example = example,
};

}  // namespace tardy
