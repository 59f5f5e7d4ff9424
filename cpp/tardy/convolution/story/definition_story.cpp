#include "tardy/convolution/story/definition_story.hpp"

#include <numeric>

namespace tardy {
namespace {

constexpr std::string_view kPlainLines[] = {
    "for each k:",
    "  C[k] = the greatest min(A[i], B[j]) over the pairs with i + j = k",
    "return C",
};
constexpr std::string_view kSkewedLines[] = {
    "for each k:",
    "  C[k] = the greatest min(A[i], B[j] + k) over the pairs with i + j = k",
    "return C",
};
constexpr Listing kPlainCode{"(max,min)-convolution by its definition", kPlainLines};
constexpr Listing kSkewedCode{"Skewed convolution by its definition", kSkewedLines};

void describe_entry(const Pairs& pairs, Index row, Step& step) {
  const Index winner = pairs.best();
  derive_from_pairs(pairs, winner, cell_of(kResultPanel, row, pairs.k), step);
  Entries values;
  for (Index i = pairs.first(); i <= pairs.last(); ++i) values.push_back(pairs.value(i));
  step.say(1, "C[{}] = max({}), and the best pair is {}.", pairs.k, join(values, 8),
           pair_formula(pairs, winner));
}

/// `other` is the result to compare with, if there is one.
void tell(EntrySpan a, EntrySpan b, bool skewed, const Entries& defined, const Entries* other,
          Tracer trace) {
  const auto size = static_cast<Index>(defined.size());
  const Index first_step = trace.position();
  const Scope operands = trace.show([&] { return operands_panel(a, b); });
  const Scope result = trace.show(
      [&] { return definition_panel(defined, other, "k", first_step, trace.position()); });
  trace.steps(size, [&](Index k, Step& step) {
    step.code = &definition_code(skewed);
    describe_entry({a, b, k, skewed ? k : 0}, other != nullptr ? 1 : 0, step);
    if (other != nullptr) step.caption += text(" The result above has {} there.", (*other)[k]);
  });
  if (other == nullptr) return;
  trace.step([&](Step& step) {
    step.code = &definition_code(skewed);
    step.say(2, "The result is C = [{}], {}.", join(*other), verdict(*other == defined));
  });
}

}  // namespace

const Listing& definition_code(bool skewed) noexcept { return skewed ? kSkewedCode : kPlainCode; }

Panel operands_panel(EntrySpan a, EntrySpan b, std::string title) {
  std::vector<Strip> strips(2);
  strips[0] = {"A", {a.begin(), a.end()}};
  strips[1] = {"B", {b.begin(), b.end()}};
  return strip_panel(kOperandsPanel, std::move(title), "index", std::move(strips), 0);
}

Panel definition_panel(const Entries& defined, const Entries* other, std::string_view column_title,
                       Index first_step, Index now) {
  std::vector<Strip> strips;
  if (other != nullptr) strips.push_back({"result", *other, first_step});
  strips.push_back({other != nullptr ? "definition" : "C", defined, -1, Entries(defined.size())});
  std::iota(strips.back().cell_steps.begin(), strips.back().cell_steps.end(), first_step);
  Panel panel = strip_panel(kResultPanel, other != nullptr ? "Result and definition" : "Result",
                            column_title, std::move(strips), now);
  panel.origin = [first_step](Index, Index k) { return Origin{first_step + k}; };
  return panel;
}

std::string pair_formula(const Pairs& pairs, Index i) {
  const Index j = pairs.k - i;
  return text("min(A[{}], B[{}]{}) = min({}, {}) = {}", i, j,
              pairs.skew != 0 ? text(" + {}", pairs.skew) : "", pairs.a[i],
              shifted_entry(pairs.b[j], pairs.skew), pairs.value(i));
}

void derive_from_pairs(const Pairs& pairs, Index winner, CellAddress target, Step& step) {
  // Of very many pairs, those around the winner stand for all.
  const Index first = std::max(pairs.first(), winner - kMostMarks);
  Derivation how{Operator::max, Operator::min};
  for (Index i = first; i <= std::min(pairs.last(), winner + kMostMarks); ++i) {
    how.options.push_back({{cell_of(kOperandsPanel, 0, i)},
                           {cell_of(kOperandsPanel, 1, pairs.k - i), cell_value(pairs.skew)}});
  }
  step.derive(std::move(target), std::move(how), static_cast<int>(winner - first));
}

Entries told_by_definition(EntrySpan a, EntrySpan b, bool skewed, Monitor& monitor) {
  Entries c = by_definition(a, b, skewed, monitor);
  if (monitor.trace()) tell(a, b, skewed, c, nullptr, monitor.trace());
  return c;
}

void tell_beside_definition(EntrySpan a, EntrySpan b, bool skewed, const Entries& result,
                            const Entries& defined, Tracer trace) {
  tell(a, b, skewed, defined, &result, trace);
}

}  // namespace tardy
