#include "tardy/solvers/tardy_time/latest_starts_story.hpp"

#include "tardy/convolution/story/definition_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kTreePanel = "merges";
/// Inside a convolution, its operands take the place of these vectors.
constexpr std::string_view kVectorsPanel = kOperandsPanel;

}  // namespace

LatestStartsStory::LatestStartsStory(const LatestStarts& starts, Tracer trace)
    : starts_(starts),
      tree_(starts.tree()),
      trace_(trace),
      first_steps_(tree_.nodes.size(), kNotYet),
      rows_(tree_.nodes.size()),
      tree_shown_(trace.show([this] { return tree_panel(); })),
      vectors_shown_(trace.show([this] { return vectors_panel(); })) {
  for (std::size_t row = 0; row < rows_.size(); ++row) rows_[tree_.bottom_up[row]] = row;
}

std::string LatestStartsStory::name(int node) const {
  const TreeNode& range = tree_.nodes[node];
  return text(range.is_leaf() ? "due at {}" : "due at {} to {}", starts_.groups()[range.first].due,
              starts_.groups()[range.last].due);
}

void LatestStartsStory::before_merge(int node) const {
  const TreeNode& range = tree_.nodes[node];
  const Scope operands = trace_.show([&] {
    Panel panel = operands_panel(starts_.latest_ends(range.right), starts_.usable(range.left),
                                 "The two vectors to convolve: A[x] = M2[x] + x, and B = M1");
    panel.id = kWorkPanel;
    return panel;
  });
  trace_.step([&](Step& step) {
    step.say(kMergeLine,
             "The jobs {} (M1) run before those {} (M2), and delay them. One skewed convolution of "
             "A and B tries every way to split every total between the two.",
             name(range.left), name(range.right));
    step.mark(Role::read, kTreePanel, range.left, 1);
    step.mark(Role::read, kTreePanel, range.right, 1);
  });
}

void LatestStartsStory::computed(int node) {
  if (!trace_) return;
  first_steps_[node] = trace_.position();
  const auto size = static_cast<Index>(starts_.vector(node).size());
  if (tree_.nodes[node].is_leaf()) {
    trace_.step([&](Step& step) {
      const DueGroup& group = starts_.groups()[tree_.nodes[node].first];
      step.say(kLeafLine,
               "Jobs due at {} that take x must start by {} − x, so M = [{}]. A total that no "
               "subset of them has gets −∞.",
               group.due, group.due, join(starts_.vector(node)));
      for (Index x = 0; x < std::min(size, kMostMarks); ++x) {
        step.mark(Role::written, kVectorsPanel, rows_[node], x);
      }
    });
    return;
  }
  const Scope stage = trace_.stage("Read off the latest starts");
  trace_.steps(size, [&](Index total, Step& step) { describe_entry(node, total, step); });
  trace_.step([&](Step& step) { describe_trim(node, step); });
}

void LatestStartsStory::describe_entry(int node, Index total, Step& step) const {
  const TreeNode& range = tree_.nodes[node];
  const Pairs splits{starts_.usable(range.left), starts_.usable(range.right), total};
  const Index best = starts_.left_share(node, total);
  const Index first = std::max(splits.first(), best - kMostMarks);
  Derivation how{Operator::max, Operator::min};
  for (Index x = first; x <= std::min(splits.last(), best + kMostMarks); ++x) {
    how.options.push_back(
        {{cell_of(kVectorsPanel, rows_[range.left], x)},
         {cell_of(kVectorsPanel, rows_[range.right], total - x), cell_value(-x)}});
  }
  const std::int64_t start = starts_.vector(node)[total];
  const bool possible = start > -kInfinity;
  step.derive(cell_of(kVectorsPanel, rows_[node], total), std::move(how),
              possible ? static_cast<int>(best - first) : -1);
  if (!possible) {
    step.say(kEntryLine, "M[{}] = −∞: no split of {} has a subset on both sides.", total, total);
    return;
  }
  step.say(kEntryLine,
           "M[{}] = C[{}] − {} = {} − {} = {}. It is best to take {} from the earlier jobs and {} "
           "from the later: min(M1[{}], M2[{}] − {}) = min({}, {}).",
           total, total, total, start + total, total, start, best, total - best, best, total - best,
           best, splits.a[best], splits.b[total - best] - best);
}

void LatestStartsStory::describe_trim(int node, Step& step) const {
  const auto usable = static_cast<Index>(starts_.usable(node).size());
  const auto size = static_cast<Index>(starts_.vector(node).size());
  for (Index x = usable; x < std::min(size, usable + kMostMarks); ++x) {
    step.mark(Role::removed, kVectorsPanel, rows_[node], x);
  }
  step.mark(Role::written, kTreePanel, node, 1);
  step.say(kTrimLine,
           usable == size ? "The jobs {} can fill as much as {}, and nothing has to be dropped."
                          : "The jobs {} can fill {} at most. More would have to start before time "
                            "0, so those entries are dropped.",
           name(node), usable - 1);
}

void LatestStartsStory::traced_back(std::span<const Index> shares,
                                    const DueGroupsStory& groups) const {
  if (!trace_) return;
  const Scope stage = trace_.stage("Trace back");
  trace_.step([&](Step& step) {
    step.say(kAnswerLine,
             "M[{}] = {} is the last entry that is not negative, so no schedule has more than {} "
             "of early "
             "time.",
             shares[0], starts_.vector(0)[shares[0]], shares[0]);
    step.mark(Role::traceback, kVectorsPanel, rows_[0], shares[0]);
  });
  for (int node = 0; node < static_cast<int>(shares.size()); ++node) {
    const TreeNode& range = tree_.nodes[node];
    const DueGroup& group = starts_.groups()[range.first];
    const Scope subsets = range.is_leaf() ? groups.show_shares(group, shares[node]) : Scope();
    trace_.step([&](Step& step) {
      step.mark(Role::traceback, kVectorsPanel, rows_[node], shares[node]);
      step.mark(Role::traceback, kTreePanel, node, 1);
      if (range.is_leaf()) {
        step.say(kSplitLine, "The jobs due at {} have to give {}: {}.", group.due, shares[node],
                 groups.mark_early_jobs(group, shares[node], step));
        return;
      }
      step.say(kSplitLine, "The total {} is {} from the jobs {} and {} from those {}.",
               shares[node], shares[range.left], name(range.left), shares[range.right],
               name(range.right));
      step.mark(Role::winner, kVectorsPanel, rows_[range.left], shares[range.left]);
      step.mark(Role::winner, kVectorsPanel, rows_[range.right], shares[range.right]);
    });
  }
}

void LatestStartsStory::mark_path(std::span<const Index> shares, Step& step) const {
  for (Index node = 0; node < std::min<Index>(shares.size(), kMostMarks); ++node) {
    step.mark(Role::traceback, kVectorsPanel, rows_[node], shares[node]);
  }
}

Index LatestStartsStory::step_of(int node, Index total) const noexcept {
  return first_steps_[node] + (tree_.nodes[node].is_leaf() ? 0 : total);
}

Panel LatestStartsStory::tree_panel() const {
  Panel panel{std::string(kTreePanel), PanelKind::tree,
              "The merges, from single due dates up to all of them",
              static_cast<Index>(rows_.size()), 2};
  panel.cell = [this, now = trace_.position()](Index row, Index column) {
    const int node = static_cast<int>(row);
    if (column == 0) return static_cast<double>(tree_.nodes[node].parent);
    if (step_of(node, starts_.vector(node).size()) > now) return kUnwritten;
    return static_cast<double>(starts_.usable(node).size() - 1);
  };
  panel.row_label = [this](Index node) { return name(static_cast<int>(node)); };
  panel.column_label = labels({"parent", "most early time"});
  return panel;
}

Panel LatestStartsStory::vectors_panel() const {
  Panel panel{std::string(kVectorsPanel), PanelKind::vector,
              "M[x]: the latest start for early jobs that take x",
              static_cast<Index>(rows_.size())};
  for (const int node : tree_.bottom_up) {
    panel.columns = std::max<Index>(panel.columns, starts_.vector(node).size());
  }
  panel.cell = [this, now = trace_.position()](Index row, Index total) {
    const int node = tree_.bottom_up[row];
    const EntrySpan starts = starts_.vector(node);
    const bool written = total < static_cast<Index>(starts.size()) && step_of(node, total) <= now;
    return written ? cell_value(starts[total]) : kUnwritten;
  };
  panel.row_label = [this](Index row) { return name(tree_.bottom_up[row]); };
  panel.origin = [this](Index row, Index total) {
    const int node = tree_.bottom_up[row];
    Origin origin{step_of(node, total)};
    if (starts_.vector(node)[total] >= 0) {
      origin.schedule = starts_.schedule(starts_.shares(node, total));
    }
    return origin;
  };
  panel.column_title = "total x";
  return panel;
}

}  // namespace tardy
