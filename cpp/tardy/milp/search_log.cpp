#include "tardy/milp/search_log.hpp"

namespace tardy::milp {

double SearchLog::bytes() const noexcept {
  return static_cast<double>(events.capacity()) * sizeof(Event) +
         static_cast<double>(nodes.capacity()) * sizeof(LoggedNode) +
         static_cast<double>(values.capacity()) * sizeof(double);
}

bool SearchLog::has_room_for_point() const noexcept {
  constexpr std::size_t kMostValues = 1 << 21;
  return values.size() < kMostValues;
}

int SearchLog::add_event(Event event) {
  event.best = best_;
  events.push_back(event);
  return static_cast<int>(events.size()) - 1;
}

int SearchLog::add_root(Event::Type type) {
  if (!enabled_) return 0;
  const auto root = static_cast<int>(nodes.size());
  nodes.push_back({.created = add_event({type, root})});
  return root;
}

void SearchLog::add_solution(int node, const Model& model, const Relaxed& point) {
  if (!enabled_) return;
  Event event{node < 0 ? Event::Type::relaxed : Event::Type::solved, node};
  if (has_room_for_point()) event.point = static_cast<int>(values.size());
  for (int variable = 0; variable < model.width(); ++variable) {
    event.value += point.value(variable) * static_cast<double>(model.variables()[variable].cost);
    if (event.point >= 0) values.push_back(point.value(variable));
  }
  const int index = add_event(event);
  if (node >= 0) nodes[node].solved = index;
}

void SearchLog::add_improvement(int node, Event::Type type, const Point& point, Weight cost) {
  if (!enabled_) return;
  best_ = cost;
  Event event{type, node};
  if (has_room_for_point()) {
    event.point = static_cast<int>(values.size());
    for (const std::int64_t value : point) values.push_back(static_cast<double>(value));
  }
  nodes[node].improved = add_event(event);
}

int SearchLog::add_split(int node, Event::Type type, const Split& split, double value) {
  if (!enabled_) return 0;
  const auto first = static_cast<int>(nodes.size());
  const int created = add_event({.type = type, .node = node, .first_child = first, .value = value});
  for (const bool is_up : {false, true}) nodes.push_back({node, split, is_up, created});
  return first;
}

void SearchLog::close(int node) {
  if (enabled_) nodes[node].closed = add_event({Event::Type::closed, node});
}

}  // namespace tardy::milp
