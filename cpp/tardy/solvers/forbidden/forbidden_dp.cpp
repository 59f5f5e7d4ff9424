#include "tardy/solvers/forbidden/forbidden_dp.hpp"

#include <algorithm>

#include "tardy/solvers/forbidden/length_groups.hpp"
#include "tardy/solvers/grid/ends_narrator.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "group the jobs by length; S counts the jobs of each length",
    "T[∅] = 0",
    "for each S:",
    "  T[S] = least allowed end of a job j in S that starts at T[S - j] or later",
    "the makespan is T[all jobs]",
    "follow the winners back to find the order",
};

Grid count_vectors(const LengthGroups& groups) {
  std::vector<Dimension> counts(groups.size());
  for (int group = 0; group < groups.size(); ++group) {
    counts[group] = {groups.count(group) + 1, groups.length(group)};
  }
  return Grid(std::move(counts));
}

class ForbiddenRule final : public EndRule {
 public:
  ForbiddenRule(LengthGroups groups, std::vector<Time> forbidden)
      : groups_(std::move(groups)), forbidden_(std::move(forbidden)) {
    forbidden_.push_back(kInfinity);
  }

  Time end_after(Time now, int kind, std::int64_t& work) const noexcept override {
    const Time length = groups_.length(kind);
    auto from_start = std::lower_bound(forbidden_.begin(), forbidden_.end(), now);
    auto from_end = std::lower_bound(from_start, forbidden_.end(), now + length);
    for (; *from_start == now || *from_end == now + length; ++now, ++work) {
      if (*from_start == now) ++from_start;
      if (*from_end == now + length) ++from_end;
    }
    return now + length;
  }

  Schedule schedule(std::span<const int> kinds) const override {
    Schedule runs;
    Time now = 0;
    std::int64_t work = 0;
    for (const int kind : kinds) {
      now = end_after(now, kind, work);
      append_copy(runs, {kind, 0, now - groups_.length(kind)}, groups_.length(kind));
    }
    return groups_.dealt(runs);
  }

 private:
  LengthGroups groups_;
  std::vector<Time> forbidden_;  ///< Ends with kInfinity, which stops every scan.
};

EndsText words(const Instance& instance, const LengthGroups& groups) {
  return {.title = "T[S]: earliest end of the jobs S",
          .introduction = text("The jobs have {}. A cell stands for the jobs of its row and its "
                               "column together, and will hold the earliest that they can end.",
                               counted(groups.size(), "distinct length")),
          .answer = "covers every job, so it is the least makespan.",
          .name = [&](int kind) { return groups.name(instance, kind); },
          .placement =
              [&](Time now, Time end, int kind) {
                const Time start = end - groups.length(kind);
                return text(
                    "from {} to {}{}", start, end,
                    start > now
                        ? text(", after a wait of {} to miss the forbidden instants", start - now)
                        : "");
              }};
}

Result forbidden_dp(const Instance& instance, Context& context) {
  const LengthGroups groups(instance);
  const auto ends = context.trace().checkpoint([&] {
    return EarliestEnds(count_vectors(groups),
                        std::make_unique<ForbiddenRule>(groups, instance.forbidden), context);
  });
  return conclude(instance, *ends, (*ends)[ends->best()], context,
                  [&] { return words(instance, groups); });
}

Cost estimate(const Instance& instance) {
  return EarliestEnds::cost(count_vectors(LengthGroups(instance)));
}

Example example() {
  return {"The example of Gabay, Rapine and Brauner",
          "No job may start or end at 3, 4, 6 or 9. Watch the cells that have to wait, and how "
          "another last job avoids it. The optimum is 10, where LPT needs 12 and SPT 14.",
          {.objective = Objective::makespan,
           .jobs = {{.p = 1, .count = 2}, {.p = 2, .count = 2}, {.p = 4}},
           .forbidden = {3, 4, 6, 9},
           .names = {"A", "B", "C"}}};
}

}  // namespace

const Algorithm kForbiddenDp{
    .id = "forbidden-dp",
    .name = "Counts of each length",
    .problem = "1|FSE|Cmax",
    .summary = "The earliest end for every vector of counts, for few jobs or few lengths.",
    .complexity = "O(s·Π(n_i+1))",
    .needs = kMakespan,
    .pseudocode = kPseudocode,
    .solve = forbidden_dp,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
