/// The steps that work out a convolution of vectors from its definition, entry by entry.
#pragma once

#include "tardy/convolution/definition.hpp"
#include "tardy/convolution/story/panels.hpp"

namespace tardy {

const Listing& definition_code(bool skewed) noexcept;

/// A and B as two rows.
Panel operands_panel(EntrySpan a, EntrySpan b, std::string title = "The two vectors");

/// The entries that the definition gives, one a step from `first_step` on. `other` is a result to
/// show above them, or null.
Panel definition_panel(const Entries& defined, const Entries* other, std::string_view column_title,
                       Index first_step, Index now);

/// "min(A[1], B[2] + 3) = min(4, 7) = 4".
std::string pair_formula(const Pairs& pairs, Index i);

/// Derives `target` from all the pairs in the panel of operands, of which pair `winner` is best.
void derive_from_pairs(const Pairs& pairs, Index winner, CellAddress target, Step& step);

/// `by_definition`, with one step for each entry.
Entries told_by_definition(EntrySpan a, EntrySpan b, bool skewed, Monitor& monitor);

/// The same steps, with another method's result in a row above.
void tell_beside_definition(EntrySpan a, EntrySpan b, bool skewed, const Entries& result,
                            const Entries& defined, Tracer trace);

}  // namespace tardy
