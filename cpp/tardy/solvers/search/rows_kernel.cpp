#include <algorithm>
#include <cstring>

#include "tardy/solvers/search/rows.hpp"

namespace tardy::search {
namespace {

using Lanes = Value __attribute__((vector_size(16)));
constexpr int kLanes = 4;

Lanes load(const Value* from) noexcept {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

void store(Value* to, Lanes lanes) noexcept { std::memcpy(to, &lanes, sizeof lanes); }

Lanes larger(Lanes a, Lanes b) noexcept { return a > b ? a : b; }

}  // namespace

void add_row(Value* to, const Value* from, int size, Value gain) noexcept {
  for (int t = 0; t < size; ++t) to[t] = from[t] + gain;
}

// Compilers will not vectorise this one themselves, because the rows overlap.
void improve_row(Value* to, const Value* from, int size, Value gain) noexcept {
  const auto improve = [gain](Value* lanes, const Value* source) {
    store(lanes, larger(load(lanes), load(source) + gain));
  };
  for (; size >= 4 * kLanes; size -= 4 * kLanes, to += 4 * kLanes, from += 4 * kLanes) {
    for (int t = 0; t < 4 * kLanes; t += kLanes) improve(to + t, from + t);
  }
  for (; size >= kLanes; size -= kLanes, to += kLanes, from += kLanes) improve(to, from);
  for (int t = 0; t < size; ++t) to[t] = std::max(to[t], from[t] + gain);
}

void lift_row(Value* to, const Value* from, int size, Value least) noexcept {
  for (int t = 0; t < size; ++t) to[t] = std::max(from[t], least);
}

}  // namespace tardy::search
