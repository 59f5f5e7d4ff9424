#pragma once

#include "tardy/model/instance.hpp"

namespace tardy::testing {

/// The optimum, by trying every order of every subset on every machine. For about nine copies.
Weight exhaustive_optimum(const Instance& instance);

}  // namespace tardy::testing
