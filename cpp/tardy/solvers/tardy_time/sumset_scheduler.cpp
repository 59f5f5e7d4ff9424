#include "tardy/solvers/tardy_time/sumset_scheduler.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/convolution/product.hpp"
#include "tardy/convolution/story/sumset_story.hpp"
#include "tardy/solvers/table/traceback.hpp"
#include "tardy/solvers/tardy_time/due_groups_story.hpp"
#include "tardy/solvers/tardy_time/reachable_loads.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPanel = "table";

struct Layout {
  explicit Layout(const Instance& instance)
      : bundled(instance.machines == 1),
        tasks(bundled ? bundles(instance) : open_tasks(instance)),
        horizon(horizon_of(tasks)),
        space(static_cast<int>(std::clamp<Count>(total_copies(tasks), 1, instance.machines)),
              horizon) {}

  Cost cost(ConvolutionMethod method) const {
    // With no more members than this in one set, shifts beat all but tiny products.
    constexpr double kAlwaysShifted = 512;
    constexpr double kColumnsPerMs = 3e5;
    const std::vector<GroupOutline> groups = outline_groups(tasks, bundled);
    Cost total = due_groups_cost(groups, space);
    Time reach = 0;
    double widest = 0;  // Of the groups that may take a product.
    for (const GroupOutline& group : groups) {
      const double size = space.size(std::min(group.length, group.due));
      const double choices = std::pow(space.machines() + 1.0, group.items);
      total.ms += sumset_ns(std::min(choices, size), size, space.size(reach)) / 1e6;
      reach = std::min(reach + group.length, group.due);
      if (method == ConvolutionMethod::paper || choices > kAlwaysShifted) {
        widest = std::max(widest, size);
      }
    }
    const double size = space.size(horizon);
    total.ms += size / kColumnsPerMs;
    total.bytes += (sizeof(int) + 1) * size + (widest > 0 ? product_bytes(size, widest) : 0);
    return total;
  }

  bool bundled;  ///< With several machines, the copies of a bundle might have to part.
  std::vector<Task> tasks;
  Time horizon;
  LoadSpace space;
};

class Narrator {
 public:
  Narrator(const Instance& instance, const ReachableLoads& loads, std::span<const Index> shares,
           Monitor& monitor)
      : loads_(loads),
        shares_(shares),
        groups_(loads.groups()),
        space_(loads.space()),
        monitor_(monitor),
        trace_(monitor.trace()),
        groups_story_(instance, groups_, space_, monitor) {}

  void narrate_groups() { groups_story_.narrate(); }
  [[nodiscard]] Scope show_sets() const {
    return trace_.show([this] { return panel(); });
  }
  void narrate_table() {
    narrate_sets();
    narrate_traceback();
  }

  /// Marks the best member of the last set, and the members that lead to it.
  void mark_path(Step& step) const {
    Index loads = loads_.best();
    for (Index i = last_set(); i >= 0 && last_set() - i < kLongestMarkedPath; --i) {
      step.mark(Role::traceback, kPanel, i, loads);
      if (i > 0) loads -= shares_[i - 1];
    }
  }

 private:
  Index last_set() const noexcept { return static_cast<Index>(groups_.size()); }

  void narrate_sets() {
    const Scope stage = trace_.stage("Add the due dates in order");
    first_steps_.push_back(trace_.position());
    trace_.step([&](Step& step) {
      step.say(kFirstSetLine, "Before any job nothing has run, so S[0] = {}.",
               space_.label(loads_.set(0)));
      step.mark(Role::written, kPanel, 0, 0);
    });
    for (Index i = 1; i <= last_set(); ++i) {
      const DueGroup& group = groups_[i - 1];
      const Scope set_stage = trace_.stage("S[{}]: due date {}", i, group.due);
      trace_.step([&](Step& step) {
        step.say(kNextSetLine,
                 "The early jobs due at {} follow those behind S[{}], so add their subset sums "
                 "X[{}] = {} to its members.",
                 group.due, i - 1, i, space_.label(group.subsets.sums()));
      });
      const Index first_step = trace_.position();
      const auto operands = [&] {
        return SumsetOperands{text("S[{}]", i - 1), loads_.set(i - 1), text("X[{}]", i),
                              group.subsets.sums()};
      };
      SumsetStory{loads_.facts(i), space_, operands, group.due}.narrate(monitor_);
      first_steps_.push_back(first_step);
      trace_.step([&](Step& step) {
        step.say(kCutLine, "S[{}] = {}: what early jobs due by {} can add up to.", i,
                 space_.label(loads_.set(i)), group.due);
      });
    }
  }

  void narrate_traceback() {
    const Scope stage = trace_.stage("Trace back");
    Index loads = loads_.best();
    trace_.step([&](Step& step) {
      step.say(kBestLine, "The {} S[{}] is {}, so no schedule has more than {} of early time.",
               space_.machines() == 1 ? "largest member of" : "vector with the largest total in",
               last_set(), space_.label(loads), space_.total(loads));
      step.mark(Role::traceback, kPanel, last_set(), loads);
    });
    for (Index i = last_set(); i > 0; --i) {
      const DueGroup& group = groups_[i - 1];
      const Index share = shares_[i - 1];
      const Scope tree = groups_story_.show_shares(group, share);
      trace_.step([&](Step& step) {
        step.say(kTracebackLine,
                 "{} in S[{}] is {} from S[{}] plus {} from the jobs due at {}: {}.",
                 space_.label(loads), i, space_.label(loads - share), i - 1, space_.label(share),
                 group.due, groups_story_.mark_early_jobs(group, share, step));
        step.mark(Role::traceback, kPanel, i, loads);
        step.mark(Role::winner, kPanel, i - 1, loads - share);
      });
      loads -= share;
    }
  }

  Panel panel() const {
    Panel panel{std::string(kPanel), PanelKind::set,
                "S[i]: what early jobs with the first i due dates can add up to", last_set() + 1,
                loads_.size()};
    panel.cell = [this](Index i, Index loads) {
      const bool written = i < static_cast<Index>(first_steps_.size());
      return written ? static_cast<double>(loads_.contains(i, loads)) : kUnwritten;
    };
    panel.row_label = [](Index i) { return text("S[{}]", i); };
    panel.column_label = [this](Index loads) { return space_.label(loads); };
    panel.origin = [this](Index i, Index loads) { return origin(i, loads); };
    panel.column_title = space_.machines() == 1 ? "total" : "machine loads";
    return panel;
  }

  Origin origin(Index i, Index loads) const {
    Origin origin{first_steps_[i]};
    if (i > 0) {
      const Sumset uncut = sumset(loads_.set(i - 1), groups_[i - 1].subsets.sums(), monitor_);
      origin.step += step_of_sum(uncut.sums, loads);
    }
    if (loads_.contains(i, loads)) {
      origin.schedule = schedule_shares(groups_, loads_.shares(i, loads), space_);
    }
    return origin;
  }

  const ReachableLoads& loads_;
  std::span<const Index> shares_;
  const std::vector<DueGroup>& groups_;
  const LoadSpace& space_;
  Monitor& monitor_;
  Tracer trace_;
  DueGroupsStory groups_story_;
  std::vector<Index> first_steps_;  ///< Where the sumset of each finished set starts.
};

}  // namespace

Result sumset_scheduler(const Instance& instance, Context& context) {
  const auto loads = context.trace().checkpoint([&] {
    Layout layout(instance);
    context.reserve(layout.cost(context.options().convolution).bytes);
    if (!layout.bundled) layout.tasks = expanded(layout.tasks);
    return ReachableLoads(due_groups(layout.tasks, layout.space, context), layout.space,
                          layout.horizon, context);
  });
  const std::vector<Index> shares =
      loads->shares(static_cast<Index>(loads->groups().size()), loads->best());
  Narrator narrator(instance, *loads, shares, context);
  if (context.trace()) narrator.narrate_groups();
  const Scope shown = narrator.show_sets();
  if (context.trace()) narrator.narrate_table();
  return proved_along(instance, context, schedule_shares(loads->groups(), shares, loads->space()),
                      weight_at_stake(instance) - loads->space().total(loads->best()),
                      [&](Step& step) { narrator.mark_path(step); });
}

Cost sumset_scheduler_cost(const Instance& instance) {
  return Layout(instance).cost(ConvolutionMethod::fastest);
}

}  // namespace tardy
