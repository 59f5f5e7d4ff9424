#include "tardy/convolution/story/lists_story.hpp"

#include "tardy/convolution/story/definition_story.hpp"

namespace tardy {
namespace {

constexpr std::string_view kLines[] = {
    "for each member x of A and each member y of B:",
    "  x + y is in the sumset",
    "return the distinct sums, ascending",
};
constexpr Listing kCode{"Sumset by its definition", kLines};

void describe_sum(EntrySpan a, EntrySpan b, Index place, std::int64_t sum, Step& step) {
  Derivation how{Operator::min, Operator::sum};
  std::vector<std::string> ways;
  for (Index i = 0; i < static_cast<Index>(a.size()) && ways.size() < kMostMarks; ++i) {
    const auto partner = std::lower_bound(b.begin(), b.end(), sum - a[i]);
    if (partner == b.end() || a[i] + *partner != sum) continue;
    how.options.push_back(
        {{cell_of(kOperandsPanel, 0, i)}, {cell_of(kOperandsPanel, 1, partner - b.begin())}});
    ways.push_back(text("{} + {}", a[i], *partner));
  }
  step.derive(cell_of(kResultPanel, 1, place), std::move(how), -1);
  step.say(1, "By the definition {} is a sum ({}).", sum, join(ways, 4));
}

}  // namespace

const Listing& sumset_definition_code() noexcept { return kCode; }

Panel lists_panel(EntrySpan a, EntrySpan b) {
  Panel panel = operands_panel(a, b, "The members of the two sets");
  panel.column_title = "place";
  return panel;
}

void tell_rescaling(EntrySpan a, EntrySpan b, std::int64_t stride, Tracer trace) {
  trace.step([&](Step& step) {
    step.say(0,
             "To keep the vectors short, take {} off each member of A and {} off each of B, and "
             "divide by {}. A sum k of the new sets stands for {} + {}·k.",
             a.front(), b.front(), stride, a.front() + b.front(), stride);
  });
}

void tell_sums_beside_definition(EntrySpan a, EntrySpan b, const Entries& result,
                                 const Entries& defined, Tracer trace) {
  const Scope shown = trace.show([&, first_step = trace.position()] {
    return definition_panel(defined, &result, "place", first_step, trace.position());
  });
  trace.steps(static_cast<Index>(defined.size()),
              [&](Index place, Step& step) { describe_sum(a, b, place, defined[place], step); });
  trace.step([&](Step& step) {
    step.say(2, "The sumset is {}, {}.", result.empty() ? "empty" : "{" + join(result) + "}",
             verdict(result == defined));
  });
}

}  // namespace tardy
