#include "tardy/solvers/tardy_time/due_groups_story.hpp"

#include "tardy/convolution/story/sumset_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kTreePanel = "subset-sums";
constexpr std::string_view kLines[] = {
    "halve the list of jobs until single jobs are left",
    "a single job adds nothing, or its length",
    "the sums of a node are the sumset of the sums of its halves",
};
constexpr Listing kCode{"Subset sums", kLines};

}  // namespace

void DueGroupsStory::narrate() {
  const Tracer trace = monitor_.trace();
  {
    const Scope shown = trace.show([&] { return groups_panel(); });
    trace.step([&](Step& step) {
      step.say(0,
               "The more time the early jobs fill, the less is late. The jobs that can be early "
               "have {}, and within one date only the total length of the early ones matters.",
               counted(static_cast<Count>(groups_.size()), "due date"));
    });
  }
  const Scope stage = trace.stage("Subset sums");
  for (const DueGroup& group : groups_) narrate_tree(group);
}

void DueGroupsStory::narrate_tree(const DueGroup& group) {
  const Tracer trace = monitor_.trace();
  const SubsetSums& subsets = group.subsets;
  const HalvingTree& tree = subsets.tree();
  std::vector<Index> written_at(tree.nodes.size(), kNotYet);
  const Scope stage = trace.stage("Jobs due at {}", group.due);
  const Scope shown = trace.show([&] {
    Panel panel = tree_panel(group, text("Subset sums of the jobs due at {}", group.due));
    panel.cell = [&, now = trace.position()](Index node, Index column) {
      if (column == 0) return static_cast<double>(tree.nodes[node].parent);
      return written_at[node] <= now ? cell_value(subsets.sums(node).count()) : kUnwritten;
    };
    panel.column_label = labels({"parent", "how many sums"});
    return panel;
  });

  for (const int index : tree.bottom_up) {
    const TreeNode& node = tree.nodes[index];
    if (node.is_leaf()) {
      written_at[index] = trace.position();
      trace.step([&](Step& step) {
        step.code = &kCode;
        step.say(1, "Job {} is late and adds nothing, or early and adds {}{}, so its sums are {}.",
                 node_name(group, index), length_of(group.tasks[node.first]),
                 space_.machines() > 1 ? " to one machine" : "", space_.label(subsets.sums(index)));
        step.mark(Role::written, kTreePanel, index, 1);
      });
      continue;
    }
    const auto operands = [&] {
      return SumsetOperands{node_name(group, node.left), subsets.sums(node.left),
                            node_name(group, node.right), subsets.sums(node.right)};
    };
    const SumsetStory story{subsets.facts(index), space_, operands, group.due,
                            cell_of(kTreePanel, index, 1)};
    written_at[index] = trace.position() + story.length() - 1;
    const Scope sum = trace.stage("Sumset for {}", node_name(group, index));
    story.narrate(monitor_);
  }
  trace.step([&](Step& step) {
    step.say(1, "The jobs due at {} can add up to {}.", group.due, space_.label(subsets.sums()));
    step.mark(Role::read, kTreePanel, 0, 1);
  });
}

Scope DueGroupsStory::show_shares(const DueGroup& group, Index share) const {
  return monitor_.trace().show([this, &group, share] {
    Panel panel = tree_panel(group, text("Early time among the jobs due at {}", group.due));
    panel.cell = [this, &group, shares = group.subsets.shares(share)](Index node, Index column) {
      return cell_value(column == 0 ? group.subsets.tree().nodes[node].parent
                                    : space_.total(shares[node]));
    };
    panel.column_label = labels({"parent", "early time"});
    return panel;
  });
}

std::string DueGroupsStory::mark_early_jobs(const DueGroup& group, Index share, Step& step) const {
  const std::vector<Index> shares = group.subsets.shares(share);
  std::vector<std::string> names;
  for (int node = 0; node < static_cast<int>(shares.size()); ++node) {
    if (shares[node] == 0 || names.size() == kMostMarks) continue;
    step.mark(Role::traceback, kTreePanel, node, 1);
    if (group.subsets.tree().nodes[node].is_leaf()) names.push_back(node_name(group, node));
  }
  if (names.empty()) return "none of them is early";
  return text(names.size() == 1 ? "job {} is early" : "jobs {} are early", join(names, 8));
}

Panel DueGroupsStory::groups_panel() const {
  Panel panel{"groups", PanelKind::list, "The jobs by due date", static_cast<Index>(groups_.size()),
              3};
  panel.cell = [this](Index row, Index column) {
    const DueGroup& group = groups_[row];
    if (column == 0) return cell_value(group.due);
    return cell_value(column == 1 ? total_copies(group.tasks) : total_time(group.tasks));
  };
  panel.row_label = [this](Index row) { return node_name(groups_[row], 0); };
  panel.column_label = labels({"due date", "jobs", "total length"});
  return panel;
}

Panel DueGroupsStory::tree_panel(const DueGroup& group, std::string title) const {
  const std::vector<TreeNode>& nodes = group.subsets.tree().nodes;
  Panel panel{std::string(kTreePanel), PanelKind::tree, std::move(title),
              static_cast<Index>(nodes.size()), 2};
  panel.row_label = [this, &group](Index node) { return node_name(group, node); };
  panel.row_job = [&group, &nodes](Index node) {
    return nodes[node].is_leaf() ? group.tasks[nodes[node].first].job : -1;
  };
  return panel;
}

std::string DueGroupsStory::node_name(const DueGroup& group, int node) const {
  const TreeNode& range = group.subsets.tree().nodes[node];
  const auto name = [&](int item) { return bundle_name(instance_, group.tasks[item]); };
  if (range.last - range.first > 2) return text("{} … {}", name(range.first), name(range.last));
  std::string names = name(range.first);
  for (int item = range.first + 1; item <= range.last; ++item) names += ", " + name(item);
  return names;
}

}  // namespace tardy
