#include "tardy/solvers/tardy_time/skewed_convolution.hpp"

#include <cmath>

#include "tardy/convolution/skewed.hpp"
#include "tardy/solvers/table/traceback.hpp"
#include "tardy/solvers/tardy_time/latest_starts_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "group the jobs by due date",
    "find the subset sums of the lengths in each group",
    "a group due at d has M[x] = d - x for each subset sum x, and −∞ elsewhere",
    "merge neighbours M1 and M2 until one vector is left:",
    "  C = the skewed convolution of M2[x] + x and M1",
    "  M[x] = C[x] - x, the best min(M1[x1], M2[x2] - x1) with x1 + x2 = x",
    "  drop the negative entries at the end of M",
    "the most early time is the largest x with M[x] >= 0",
    "split x back down the merges, and then down the subset sums",
};

/// Adds the cost of the vectors for these groups, and returns a bound on the size of their last.
double add_merges(std::span<const GroupOutline> groups, Cost& cost) noexcept {
  constexpr double kBytesPerNode = 200;
  constexpr double kNsPerEntry = 20;
  auto size = static_cast<double>(std::min(groups[0].length, groups[0].due) + 1);
  if (groups.size() > 1) {
    const std::size_t half = (groups.size() + 1) / 2;
    const double earlier = add_merges(groups.first(half), cost);
    const double later = add_merges(groups.subspan(half), cost);
    double items = 0;
    for (const GroupOutline& group : groups.subspan(half)) items += group.items;
    // The definition passes over the totals that no subset has.
    cost.ms += (definition_ns(std::min(later, std::exp2(items)), earlier) +
                kNsPerEntry * (earlier + later)) /
               1e6;
    size = earlier + later - 1;
  }
  cost.bytes += kBytesPerNode + sizeof(std::int64_t) * size;
  return std::min(size, static_cast<double>(groups.back().due + 1));
}

Cost cost_of(std::span<const Task> tasks) {
  if (tasks.empty()) return {};
  const std::vector<GroupOutline> groups = outline_groups(tasks, true);
  Cost cost = due_groups_cost(groups, LoadSpace(1, horizon_of(tasks)));
  const double size = add_merges(groups, cost);
  cost.bytes += skewed_bytes(size, size);
  return cost;
}

Cost estimate(const Instance& instance) { return cost_of(bundles(instance)); }

Result conv_scheduler(const Instance& instance, Context& context) {
  const Tracer trace = context.trace();
  const std::vector<Task> tasks = bundles(instance);
  if (tasks.empty()) return context.proved({}, weight_at_stake(instance));
  context.reserve(cost_of(tasks).bytes);
  const LoadSpace space(1, horizon_of(tasks));
  const auto groups = trace.checkpoint([&] { return due_groups(tasks, space, context); });
  DueGroupsStory groups_story(instance, *groups, space, context);
  if (trace) groups_story.narrate();

  LatestStarts starts(*groups);
  LatestStartsStory story(starts, trace);
  {
    const Scope merges = trace.stage("Latest starts");
    for (const int node : starts.tree().bottom_up) {
      const bool leaf = starts.tree().nodes[node].is_leaf();
      const Scope stage =
          trace ? trace.stage(leaf ? "The jobs {}" : "Merge the jobs {}", story.name(node))
                : Scope();
      if (!leaf) story.before_merge(node);
      starts.compute(node, context);
      story.computed(node);
    }
  }
  const Index best = static_cast<Index>(starts.usable(0).size()) - 1;
  const std::vector<Index> shares = starts.shares(0, best);
  story.traced_back(shares, groups_story);
  return proved_along(instance, context, starts.schedule(shares), weight_at_stake(instance) - best,
                      [&](Step& step) { story.mark_path(shares, step); });
}

Example example() {
  return {
      "Three due dates, merged two at a time",
      "Each range of due dates becomes a vector of latest starts, and each merge is one skewed "
      "convolution. Step over a merge to see what it does, and into it to see the levels, where "
      "light indices try their few candidates and heavy ones share a (max,min)-convolution.",
      {.objective = Objective::tardy_time,
       .jobs = {{1, 3}, {3, 3}, {2, 5}, {3, 5}, {4, 8}, {2, 8}},
       .names = {"A", "B", "C", "D", "E", "F"}}};
}

}  // namespace

const Algorithm kSkewedConvolution{
    .id = "skewed-convolution",
    .name = "Skewed convolution scheduler",
    .problem = "1‖ΣpU",
    .summary = "Merges vectors of latest start times by skewed (max,min)-convolutions.",
    .complexity = "Õ(P^(7/4))",
    .paper = kBringmannEtAl,
    .section = "Sections 4 and 5",
    .needs = kPlainSingleMachine | kWeightsEqualLengths,
    .pseudocode = kPseudocode,
    .solve = conv_scheduler,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
