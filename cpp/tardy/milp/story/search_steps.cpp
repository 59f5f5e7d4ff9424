#include "tardy/milp/story/search_steps.hpp"

#include <algorithm>
#include <cmath>

namespace tardy::milp {
namespace {

constexpr std::string_view kLines[] = {
    "relax: let the integer variables take fractions",
    "open the root, which holds every solution",
    "while a node is open:",
    "  tighten its bounds, and solve its relaxation",
    "  if that solution is whole, or rounds well, keep it as the best",
    "  if the node cannot beat the best, close it",
    "  otherwise split it in two, and open both",
};
constexpr Listing kCode{"Branch and bound", kLines};

/// Past this many terms, marking each one explains nothing.
constexpr std::size_t kMostMarks = 40;

using Type = Event::Type;

class EventTeller {
 public:
  EventTeller(Scene& scene, int index, Step& step)
      : scene_(scene), log_(scene.outcome.log), event_(log_.events[index]), step_(step) {
    scene.event = index;
    step.code = &kCode;
    const Event* solution = event_.node < 0 ? nullptr : solution_of(event_.node);
    scene.show_logged_point(event_.point < 0 && solution != nullptr ? solution->point
                                                                    : event_.point);
  }

  void tell() {
    switch (event_.type) {
      case Type::relaxed:
        return step_.say(
            0, "With fractions allowed, the least cost is {}, so no schedule costs less. {}",
            event_.value, fractions());
      case Type::glpk_root:
      case Type::exact_root:
        return tell_root();
      case Type::solved:
        return tell_solved();
      case Type::integral:
      case Type::rounded:
        return tell_improved();
      case Type::split:
      case Type::probed:
        return tell_split();
      case Type::closed:
        return tell_closed();
    }
  }

 private:
  const Event* solution_of(int node) const noexcept {
    const int solved = log_.nodes[node].solved;
    return solved >= 0 && solved <= scene_.event ? &log_.events[solved] : nullptr;
  }

  std::string title() const {
    return text("Node {} ({})", event_.node + 1, scene_.condition(log_.nodes[event_.node]));
  }

  /// Names the integer variables that are fractional, and marks them.
  std::string fractions() {
    if (scene_.values.empty()) return "";
    std::vector<std::string> found;
    for (int index = 0; index < scene_.model().width() && found.size() < kMostMarks; ++index) {
      const double value = scene_.values[index];
      if (!scene_.model().variables()[index].is_integer() ||
          std::abs(value - std::round(value)) <= kIntegralTolerance) {
        continue;
      }
      found.push_back(text("{} = {}", scene_.name(index), value));
      scene_.mark_value(step_, Role::winner, index);
      scene_.mark_value(step_, Role::read, index);
    }
    if (found.empty()) return "Every integer variable is whole.";
    return text("But {} {} not whole.", join(found, 3), found.size() == 1 ? "is" : "are");
  }

  void tell_root() {
    const char* reason =
        "GLPK's branch and bound starts from one node, which holds every solution.";
    if (event_.type == Type::exact_root) {
      reason =
          is_in_trusted_range(scene_.model())
              ? "GLPK's own search is not getting there, so a search that also reasons about "
                "divisibility starts from a new root, with the best solution so far."
              : "These numbers are too large to take GLPK's word. The search uses its simplex, "
                "but checks each bound exactly. It starts from one node, which holds every "
                "solution.";
    }
    step_.say(1, reason);
    step_.mark(Role::written, "tree", event_.node);
  }

  void tell_solved() {
    const CellAddress target{"tree", event_.node, Scene::kRelaxedColumn};
    const Entries objective = scene_.model().objective();
    if (scene_.values.empty() || objective.size() > kMostMarks) {
      step_.mark(Role::written, target.panel, target.row, target.column);
    } else {
      Derivation how{Operator::sum, Operator::product};
      for (const auto& [variable, cost] : objective) {
        how.options.push_back(
            {{scene_.value_cell(variable)}, {std::nullopt, static_cast<double>(cost)}});
      }
      step_.derive(target, std::move(how), -1);
    }
    step_.say(3, "{}: its relaxation costs {}, a bound on every solution in it. {}", title(),
              event_.value, fractions());
  }

  void tell_improved() {
    step_.say(
        4,
        event_.type == Type::integral
            ? "{} has whole values, so they stand for a schedule. Its cost {} is the best so far."
            : "{}: rounding its fractions gives a solution of cost {}, the best so far.",
        title(), event_.best);
    if (log_.nodes[event_.node].improved == scene_.event) {
      step_.mark(Role::written, "tree", event_.node, Scene::kFoundColumn);
    }
  }

  void tell_split() {
    const LoggedNode& lower = log_.nodes[event_.first_child];
    const std::string sides = text("node {} takes {} and node {} takes {}", event_.first_child + 1,
                                   scene_.condition(lower), event_.first_child + 2,
                                   scene_.condition(log_.nodes[event_.first_child + 1]));
    const int subject = lower.split.subject;
    if (event_.type == Type::split) {
      step_.say(6, "No schedule has {} = {}, so split node {}: {}.", scene_.name(subject),
                event_.value, event_.node + 1, sides);
    } else {
      step_.say(6, "Splitting on fractions makes no headway in node {}, so narrow it instead: {}.",
                event_.node + 1, sides);
    }
    step_.mark(Role::written, "tree", event_.first_child);
    step_.mark(Role::written, "tree", event_.first_child + 1);
    if (subject < scene_.model().width() && !scene_.values.empty()) {
      scene_.mark_value(step_, Role::read, subject);
    }
  }

  void tell_closed() {
    step_.mark(Role::removed, "tree", event_.node);
    if (event_.best >= kInfinity) return step_.say(5, "{} holds no solution: close it.", title());
    int source = event_.node;
    while (source >= 0 && solution_of(source) == nullptr) source = log_.nodes[source].parent;
    const double bound = source < 0 ? 0 : solution_of(source)->value;
    if (bound <= static_cast<double>(event_.best - 1) + kIntegralTolerance) {
      return step_.say(5,
                       "{} turns out to hold no whole solution that costs less than {}: close it.",
                       title(), event_.best);
    }
    step_.mark(Role::read, "tree", source, Scene::kRelaxedColumn);
    step_.say(5, "{} has {} bound {}, and costs are whole, so it cannot beat {}: close it.",
              title(), source == event_.node ? "the" : "its parent's", bound, event_.best);
  }

  Scene& scene_;
  const SearchLog& log_;
  const Event& event_;
  Step& step_;
};

}  // namespace

void describe_event(Scene& scene, int index, Step& step) { EventTeller(scene, index, step).tell(); }

}  // namespace tardy::milp
