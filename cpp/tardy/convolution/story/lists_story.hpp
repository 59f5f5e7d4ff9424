/// The steps of a sumset on lists of members.
#pragma once

#include "tardy/convolution/definition.hpp"
#include "tardy/convolution/story/panels.hpp"

namespace tardy {

const Listing& sumset_definition_code() noexcept;

Panel lists_panel(EntrySpan a, EntrySpan b);

/// Tells that each list loses its least member and is divided by `stride`.
void tell_rescaling(EntrySpan a, EntrySpan b, std::int64_t stride, Tracer trace);

/// One step for each sum that the definition gives, with another method's result in a row above.
void tell_sums_beside_definition(EntrySpan a, EntrySpan b, const Entries& result,
                                 const Entries& defined, Tracer trace);

}  // namespace tardy
