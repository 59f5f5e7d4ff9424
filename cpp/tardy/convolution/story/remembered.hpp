#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// Returns `compute()`, which tells its own steps and sets no checkpoint. A replay runs it again
/// only to show one of those steps, so a late step costs no more than an early one.
std::shared_ptr<const Entries> remembered(Tracer trace, const std::function<Entries()>& compute);

}  // namespace tardy
