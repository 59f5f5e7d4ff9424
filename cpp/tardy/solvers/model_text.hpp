#pragma once

#include "tardy/milp/export.hpp"
#include "tardy/run/options.hpp"

namespace tardy {

/// The model of `options.algorithm` for the instance, as a file. For `auto` that is the MILP with
/// the lowest estimate among those that apply. Throws Error.
std::string model_text(Instance instance, const Options& options, milp::Format format);

}  // namespace tardy
