/// A model as text that other solvers read.
#pragma once

#include <string>

#include "tardy/milp/model.hpp"

namespace tardy::milp {

enum class Format { lp, mps };

/// CPLEX LP or free MPS, in ASCII, with every number written as an exact integer and a comment on
/// what each variable and row means.
std::string export_model(const Model& model, Format format);

}  // namespace tardy::milp
