#include "tardy/convolution/convolve.hpp"

#include <new>

#include "tardy/convolution/max_min.hpp"
#include "tardy/convolution/member_lists.hpp"
#include "tardy/convolution/skewed.hpp"
#include "tardy/convolution/story/definition_story.hpp"
#include "tardy/convolution/story/lists_story.hpp"
#include "tardy/convolution/story/remembered.hpp"
#include "tardy/model/error.hpp"
#include "tardy/util/order.hpp"

namespace tardy {
namespace {

/// The ids of the API, by ConvolutionKind.
constexpr const char* kIds[] = {"sumset", "max-min", "skewed"};

void prepare_set(const char* name, Entries& members) {
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i] >= 0 && members[i] <= kMaxTotal) continue;
    throw Error(ErrorCode::invalid_input,
                text("{}[{}] is {}. The members of a set must be whole numbers from 0 to 2^53 - 1.",
                     name, i, members[i]));
  }
  if (!std::is_sorted(members.begin(), members.end())) {
    sort_by(members, [](std::int64_t member) { return member; });
  }
  members.erase(std::unique(members.begin(), members.end()), members.end());
}

void check_vector(const char* name, const Entries& entries) {
  if (entries.empty()) {
    throw Error(ErrorCode::invalid_input,
                text("The vector {} is empty. Give it at least one entry.", name));
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries[i] == -kInfinity || (entries[i] >= -kMaxEntry && entries[i] <= kMaxEntry)) continue;
    throw Error(ErrorCode::invalid_input,
                text("{}[{}] is {}. An entry must be a whole number from -2^50 to 2^50, or minus "
                     "infinity.",
                     name, i, entries[i]));
  }
}

/// Checked input.
struct Problem {
  Problem(ConvolutionKind asked, Entries first, Entries second)
      : kind(asked), a(std::move(first)), b(std::move(second)) {
    if (kind != ConvolutionKind::sumset) {
      check_vector("A", a);
      check_vector("B", b);
      return;
    }
    prepare_set("A", a);
    prepare_set("B", b);
    if (!a.empty() && !b.empty() && a.back() + b.back() > kMaxTotal) {
      throw Error(ErrorCode::invalid_input,
                  text("The greatest members, {} of A and {} of B, add up to more than 2^53 - 1. "
                       "Use smaller numbers.",
                       a.back(), b.back()));
    }
  }

  bool is_skewed() const noexcept { return kind == ConvolutionKind::skewed; }

  Entries run(Monitor& monitor) const {
    if (kind == ConvolutionKind::sumset) return sumset_of_lists(a, b, monitor);
    const auto bytes = is_skewed() ? skewed_bytes : max_min_bytes;
    monitor.reserve(bytes(static_cast<double>(a.size()), static_cast<double>(b.size())));
    return is_skewed() ? skewed_convolution(a, b, monitor) : max_min_convolution(a, b, monitor);
  }

  /// As `run`, with the way out added to a shortage of memory.
  Entries solve(Monitor& monitor) const {
    std::string shortage = "This device has no more memory.";
    try {
      return run(monitor);
    } catch (const std::bad_alloc&) {
    } catch (const Error& error) {
      if (error.code() != ErrorCode::too_large) throw;
      shortage = error.what();
    }
    const bool dense = kind == ConvolutionKind::sumset &&
                       monitor.options().convolution == ConvolutionMethod::paper;
    throw Error(ErrorCode::too_large,
                text("{} {}", shortage,
                     dense ? "The paper's method takes memory for every number up to the greatest "
                             "sum. Use smaller members, or the method \"fastest\"."
                           : "Use shorter input, or a higher memory limit."));
  }

  ConvolutionKind kind;
  Entries a;
  Entries b;
};

void tell(const Problem& problem, const Options& options, Tracer trace) {
  const Entries& a = problem.a;
  const Entries& b = problem.b;
  const bool sets = problem.kind == ConvolutionKind::sumset;
  const Scope shown = trace.show([&] { return sets ? lists_panel(a, b) : operands_panel(a, b); });
  trace.step([&](Step& step) {
    step.say(0,
             sets ? "A has {} and B has {}. Their sumset holds every x + y with x in A and y in B."
             : problem.is_skewed()
                 ? "A has {} and B has {}. C[k] is the greatest min(A[i], B[j] + k) with i + j = k."
                 : "A has {} and B has {}. C[k] is the greatest min(A[i], B[j]) with i + j = k.",
             counted(a.size(), sets ? "member" : "value"), b.size());
  });
  Monitor monitor(options, trace);
  const auto result = remembered(trace, [&] {
    const Scope stage = trace.stage("Compute");
    return problem.solve(monitor);
  });
  const auto defined = trace.checkpoint([&] {
    Monitor naive({.time_limit_ms = monitor.remaining_ms(),
                   .memory_limit_mb = options.memory_limit_mb,
                   .convolution = ConvolutionMethod::naive});
    return problem.solve(naive);
  });
  const Scope stage = trace.stage("Compare with the definition");
  if (sets) return tell_sums_beside_definition(a, b, *result, *defined, trace);
  tell_beside_definition(a, b, problem.is_skewed(), *result, *defined, trace);
}

}  // namespace

Entries convolve(ConvolutionKind kind, Entries a, Entries b, const Options& options) {
  Monitor monitor(options);
  try {
    return Problem(kind, std::move(a), std::move(b)).solve(monitor);
  } catch (const Interrupted&) {
    throw Error(ErrorCode::too_large,
                text("The convolution did not finish within {} s. Use shorter input, another "
                     "method or a longer time limit.",
                     options.time_limit_ms / 1000));
  }
}

Replay convolution_steps(ConvolutionKind kind, Entries a, Entries b, Options options) {
  const Listing& code = kind == ConvolutionKind::sumset
                            ? sumset_definition_code()
                            : definition_code(kind == ConvolutionKind::skewed);
  return {kIds[static_cast<int>(kind)], code, std::move(options),
          [problem = Problem(kind, std::move(a), std::move(b))](
              const Options& limits, Tracer trace) { tell(problem, limits, trace); }};
}

}  // namespace tardy
