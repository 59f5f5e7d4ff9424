/// The sumset of two lists of members of any size.
#pragma once

#include "tardy/convolution/definition.hpp"

namespace tardy {

/// The lists are ascending and hold no member twice. Sets that are dense, once a common offset and
/// stride are taken out, become indicator vectors. The others go pair by pair, except on the
/// paper's path, which has no such form.
Entries sumset_of_lists(EntrySpan a, EntrySpan b, Monitor& monitor);

}  // namespace tardy
