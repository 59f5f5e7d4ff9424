/// What a branch and bound did, in order, for the trace to tell afterwards.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tardy/milp/model.hpp"

namespace tardy::milp {

/// A point of the relaxation, split so that a fraction survives beside a value near 2^53.
struct Relaxed {
  Point whole;
  std::vector<double> fraction;  ///< From -0.5 to 0.5.

  double value(int variable) const noexcept {
    return static_cast<double>(whole[variable]) + fraction[variable];
  }
};

/// Divides a node into `subject <= threshold` and `subject >= threshold + 1`.
struct Split {
  int subject = 0;  ///< A variable, or the model's width plus a row for that row's left side.
  Wide threshold = 0;
  bool up_first = false;
};

struct Event {
  enum class Type {
    relaxed,     ///< The whole model was solved without its integrality.
    glpk_root,   ///< GLPK's own search began.
    exact_root,  ///< The exact search began.
    solved,      ///< The node's relaxation was solved.
    integral,    ///< Its solution was whole in the integer variables, and the best so far.
    rounded,     ///< Its solution was rounded to the best so far.
    split,       ///< It was divided on a fractional variable.
    probed,      ///< It was divided on something else, to get the search moving.
    closed,      ///< It was found to hold nothing better than the best so far.
  };

  Type type = Type::solved;
  int node = -1;
  int point = -1;           ///< Where the values are in `SearchLog::values`, if they were kept.
  int first_child = -1;     ///< For a division. The other child follows it.
  double value = 0;         ///< The relaxation's cost, or the subject's value in a division.
  Weight best = kInfinity;  ///< The least cost found so far.
};

struct LoggedNode {
  int parent = -1;
  Split split;
  bool is_up = false;
  int created = 0;  ///< These four are indices of events, or -1.
  int solved = -1;
  int improved = -1;
  int closed = -1;
};

/// Keeps nothing unless it is enabled. Node numbers are then meaningless.
class SearchLog {
 public:
  explicit SearchLog(bool enabled) : enabled_(enabled) {}

  bool enabled() const noexcept { return enabled_; }
  double bytes() const noexcept;

  /// Returns the new node.
  int add_root(Event::Type type);
  /// Node -1 is the relaxation of the whole model.
  void add_solution(int node, const Model& model, const Relaxed& point);
  void add_improvement(int node, Event::Type type, const Point& point, Weight cost);
  /// Returns the lower child. The upper one is the next number.
  int add_split(int node, Event::Type type, const Split& split, double value);
  void close(int node);

  std::vector<Event> events;
  std::vector<LoggedNode> nodes;
  std::vector<double> values;

 private:
  int add_event(Event event);
  bool has_room_for_point() const noexcept;

  bool enabled_;
  Weight best_ = kInfinity;
};

}  // namespace tardy::milp
