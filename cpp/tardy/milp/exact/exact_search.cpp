#include "tardy/milp/exact/exact_search.hpp"

#include <algorithm>

#include "tardy/milp/exact/branching.hpp"
#include "tardy/milp/exact/lattice.hpp"
#include "tardy/model/error.hpp"

namespace tardy::milp {
namespace {

/// A variable that was split this often on the way to a node, and still has many values, is
/// sliding along a tie.
constexpr int kSlidingSplits = 2;

struct Node {
  Wide threshold = 0;
  Weight bound = 0;
  int parent = -1;
  int subject = 0;
  int logged = 0;  ///< Its number in the log.
  int depth = 0;
  bool is_up = false;
};

class ExactSearch {
 public:
  explicit ExactSearch(Search& search)
      : search_(search),
        outcome_(search.outcome),
        model_(search.model()),
        incidence_(incidence_of(model_)),
        root_(model_, incidence_),
        box_(root_),
        relaxation_(model_, search.context()) {}

  void run() {
    nodes_.push_back({.bound = outcome_.bound});
    open_.push_back(0);
    root_.propagate();
    while (!open_.empty()) {
      std::pop_heap(open_.begin(), open_.end(), by_promise());
      int node = open_.back();
      open_.pop_back();
      box_ = root_;
      for (int above = node; above > 0; above = nodes_[above].parent) apply(above);
      // Diving finds solutions early, and keeps what was learnt about the box.
      for (int left = 20 + 2 * model_.width(); node >= 0 && left > 0; --left) {
        if (!has_memory()) return;
        search_.raise_bound(std::min(nodes_[node].bound, least_open_bound()));
        node = explore(node);
      }
      if (node >= 0) leave_open(node);
    }
    if (!outcome_.has_solution()) throw Error(ErrorCode::internal, "The model has no solution.");
    search_.raise_bound(outcome_.cost);
  }

 private:
  /// The least bound first, then the shallowest, so that no tie can hold the search for ever.
  struct ByPromise {
    const std::vector<Node>& nodes;
    bool operator()(int a, int b) const noexcept {
      if (nodes[a].bound != nodes[b].bound) return nodes[a].bound > nodes[b].bound;
      return nodes[a].depth != nodes[b].depth ? nodes[a].depth > nodes[b].depth : a < b;
    }
  };

  ByPromise by_promise() const noexcept { return {nodes_}; }

  void leave_open(int node) {
    open_.push_back(node);
    std::push_heap(open_.begin(), open_.end(), by_promise());
  }

  Weight least_open_bound() const noexcept {
    return open_.empty() ? kInfinity : nodes_[open_.front()].bound;
  }

  bool has_memory() {
    // A vector that doubles holds three times its size for a moment.
    const double bytes = model_.bytes() + 1.5 * outcome_.log.bytes() +
                         3.0 * static_cast<double>(nodes_.size()) * (sizeof(Node) + sizeof(int));
    if (nodes_.size() > 1 && bytes > search_.context().memory_limit_bytes()) return false;
    if (nodes_.size() > 1) search_.context().reserve(bytes);
    return true;
  }

  void apply(int index) noexcept {
    const Node& node = nodes_[index];
    const Range range = box_[node.subject];
    box_.narrow(node.subject, node.is_up ? Range{node.threshold + 1, range.upper}
                                         : Range{range.lower, node.threshold});
  }

  /// Closes the node and returns -1, or divides it and returns the child to dive into.
  int explore(int index) {
    search_.context().tick(200 + model_.entry_count());
    const bool is_open = evaluate(index);
    Node& node = nodes_[index];
    std::optional<Split> split = is_open ? plain_split(model_, box_, relaxation_) : std::nullopt;
    if (is_open && !split) try_only_point(node.logged);

    bool is_fractional =
        split && relaxation_.has_point() && relaxation_.point().fraction[split->subject] != 0;
    if (is_fractional && is_sliding(index, split->subject)) {
      if (lacks_integer_solution(model_, box_, search_.context())) {
        split.reset();
      } else if (const auto probe = probing_split(split->subject, box_, relaxation_, gap(node))) {
        split = probe;
        is_fractional = false;
      }
    }
    if (split) return divide(index, *split, is_fractional);
    outcome_.log.close(node.logged);
    return -1;
  }

  /// Bounds the node and narrows its box. False if it holds nothing better than the best so far.
  bool evaluate(int index) {
    Node& node = nodes_[index];
    SearchLog& log = outcome_.log;
    const bool is_hopeful = node.bound < outcome_.cost && box_.propagate();
    if (is_hopeful) node.bound = std::max(node.bound, relaxation_.solve(box_, outcome_.cost));
    const bool is_solved = is_hopeful && relaxation_.has_point();
    if (index == 0) {
      if (is_solved && log.events.empty()) log.add_solution(-1, model_, relaxation_.point());
      node.logged = log.add_root(Event::Type::exact_root);
    }
    if (is_solved) log.add_solution(node.logged, model_, relaxation_.point());
    if (!is_hopeful || node.bound >= outcome_.cost) return false;
    if (!is_solved) return true;

    search_.try_rounding(relaxation_.point(), node.logged);
    if (node.bound >= outcome_.cost) return false;
    relaxation_.narrow_by_cost(box_, outcome_.cost);
    if (!box_.propagate()) return false;
    if (index == 0) root_ = box_;
    return true;
  }

  void try_only_point(int logged) {
    Relaxed only{Point(model_.width()), std::vector<double>(model_.width())};
    for (int variable = 0; variable < model_.width(); ++variable) {
      only.whole[variable] = static_cast<std::int64_t>(box_[variable].lower);
    }
    search_.try_point(only.whole, only, logged);
  }

  bool is_sliding(int index, int variable) const noexcept {
    if (box_.width(variable) < kFewValues) return false;
    int splits = 0;
    for (; index > 0 && splits < kSlidingSplits; index = nodes_[index].parent) {
      if (nodes_[index].subject == variable) ++splits;
    }
    return splits == kSlidingSplits;
  }

  double gap(const Node& node) const noexcept {
    return static_cast<double>(outcome_.has_solution() ? outcome_.cost - node.bound : 1);
  }

  int divide(int index, const Split& split, bool is_fractional) {
    const Node parent = nodes_[index];
    const int logged = outcome_.log.add_split(
        parent.logged, is_fractional ? Event::Type::split : Event::Type::probed, split,
        is_fractional ? relaxation_.point().value(split.subject) : 0);
    for (const bool is_up : {!split.up_first, split.up_first}) {
      nodes_.push_back({split.threshold, parent.bound, index, split.subject,
                        logged + (is_up ? 1 : 0), parent.depth + 1, is_up});
    }
    const int first = static_cast<int>(nodes_.size()) - 1;
    leave_open(first - 1);
    apply(first);
    return first;
  }

  Search& search_;
  Outcome& outcome_;
  const Model& model_;
  Incidence incidence_;
  Box root_;
  Box box_;
  Relaxation relaxation_;
  std::vector<Node> nodes_;
  std::vector<int> open_;  ///< A heap.
};

}  // namespace

void exact_search(Search& search) { ExactSearch(search).run(); }

}  // namespace tardy::milp
