/// The vector loops of the relaxed pass.
#pragma once

#include <cstdint>

namespace tardy::search {

/// A weight in fixed point.
using Value = std::int32_t;

/// to[t] = from[t] + gain, for t < size.
void add_row(Value* to, const Value* from, int size, Value gain) noexcept;

/// to[t] = max(to[t], from[t] + gain), for t < size. `from` may overlap `to` from the right.
void improve_row(Value* to, const Value* from, int size, Value gain) noexcept;

/// to[t] = max(from[t], least), for t < size.
void lift_row(Value* to, const Value* from, int size, Value least) noexcept;

}  // namespace tardy::search
