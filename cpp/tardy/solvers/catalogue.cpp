#include "tardy/solvers/catalogue.hpp"

#include "tardy/model/error.hpp"
#ifdef HAS_automatic
#include HAS_automatic
#endif
#ifdef HAS_subset_dp
#include HAS_subset_dp
#endif
#ifdef HAS_moore_hodgson
#include HAS_moore_hodgson
#endif
#ifdef HAS_lawler_moore
#include HAS_lawler_moore
#endif
#ifdef HAS_sahni
#include HAS_sahni
#endif
#ifdef HAS_milp_due_time
#include HAS_milp_due_time
#endif
#ifdef HAS_milp_due_weight
#include HAS_milp_due_weight
#endif
#ifdef HAS_milp_time_weight
#include HAS_milp_time_weight
#endif
#ifdef HAS_few_weights
#include HAS_few_weights
#endif
#ifdef HAS_few_times
#include HAS_few_times
#endif
#ifdef HAS_bounded_dp
#include HAS_bounded_dp
#endif
#ifdef HAS_bitset
#include HAS_bitset
#endif
#ifdef HAS_sumset
#include HAS_sumset
#endif
#ifdef HAS_skewed_convolution
#include HAS_skewed_convolution
#endif
#ifdef HAS_parallel_dp
#include HAS_parallel_dp
#endif
#ifdef HAS_parallel_sumset
#include HAS_parallel_sumset
#endif
#ifdef HAS_parallel_search
#include HAS_parallel_search
#endif
#ifdef HAS_release_milp_intervals
#include HAS_release_milp_intervals
#endif
#ifdef HAS_release_milp_blocks
#include HAS_release_milp_blocks
#endif
#ifdef HAS_release_dp
#include HAS_release_dp
#endif
#ifdef HAS_release_search
#include HAS_release_search
#endif
#ifdef HAS_equal_dp
#include HAS_equal_dp
#endif
#ifdef HAS_equal_milp
#include HAS_equal_milp
#endif
#ifdef HAS_forbidden_prefix
#include HAS_forbidden_prefix
#endif
#ifdef HAS_forbidden_ilp
#include HAS_forbidden_ilp
#endif
#ifdef HAS_forbidden_dp
#include HAS_forbidden_dp
#endif
#ifdef HAS_dispatch_rules
#include HAS_dispatch_rules
#endif

namespace tardy {
namespace {

const Algorithm* const kCatalogue[] = {
#ifdef HAS_automatic
    &kAuto,
#endif
#ifdef HAS_subset_dp
    &kSubsetDp,
#endif
#ifdef HAS_moore_hodgson
    &kMooreHodgson,
#endif
#ifdef HAS_lawler_moore
    &kLawlerMoore,
#endif
#ifdef HAS_sahni
    &kSahni,
#endif
#ifdef HAS_milp_due_time
    &kMilpDueTime,
#endif
#ifdef HAS_milp_due_weight
    &kMilpDueWeight,
#endif
#ifdef HAS_milp_time_weight
    &kMilpTimeWeight,
#endif
#ifdef HAS_few_weights
    &kFewWeights,
#endif
#ifdef HAS_few_times
    &kFewTimes,
#endif
#ifdef HAS_bounded_dp
    &kBoundedDp,
#endif
#ifdef HAS_bitset
    &kBitset,
#endif
#ifdef HAS_sumset
    &kSumset,
#endif
#ifdef HAS_skewed_convolution
    &kSkewedConvolution,
#endif
#ifdef HAS_parallel_dp
    &kParallelDp,
#endif
#ifdef HAS_parallel_sumset
    &kParallelSumset,
#endif
#ifdef HAS_parallel_search
    &kParallelSearch,
#endif
#ifdef HAS_release_milp_intervals
    &kReleaseMilpIntervals,
#endif
#ifdef HAS_release_milp_blocks
    &kReleaseMilpBlocks,
#endif
#ifdef HAS_release_dp
    &kReleaseDp,
#endif
#ifdef HAS_release_search
    &kReleaseSearch,
#endif
#ifdef HAS_equal_dp
    &kEqualDp,
#endif
#ifdef HAS_equal_milp
    &kEqualMilp,
#endif
#ifdef HAS_forbidden_prefix
    &kForbiddenPrefix,
#endif
#ifdef HAS_forbidden_ilp
    &kForbiddenIlp,
#endif
#ifdef HAS_forbidden_dp
    &kForbiddenDp,
#endif
#ifdef HAS_dispatch_rules
    &kEdd,
    &kSpt,
    &kLpt,
    &kWspt,
#endif
};

}  // namespace

std::span<const Algorithm* const> catalogue() noexcept { return kCatalogue; }

const Algorithm& find_algorithm(std::string_view id) {
  std::vector<std::string> ids;
  for (const Algorithm* algorithm : kCatalogue) {
    if (algorithm->id == id) return *algorithm;
    ids.emplace_back(algorithm->id);
  }
  throw Error(ErrorCode::invalid_input,
              text("There is no algorithm \"{}\". Use one of {}.", id, join(ids, ids.size())));
}

std::string alternatives(std::string_view id, const Instance& instance, double memory_bytes) {
  std::vector<std::string> ids;
  for (const Algorithm* other : kCatalogue) {
    if (other->id == id || !other->exact || !obstacle(other->needs, instance).empty()) continue;
    if (other->estimate(instance).bytes <= memory_bytes) ids.emplace_back(other->id);
  }
  return text("Use {}{}.", ids.size() > 1 ? "one of " : "", join(ids, ids.size()));
}

const Algorithm& admit(std::string_view id, const Instance& instance, double memory_bytes) {
  const Algorithm& algorithm = find_algorithm(id);
  const std::string reason = obstacle(algorithm.needs, instance);
  if (!reason.empty()) {
    throw Error(ErrorCode::not_applicable, text("{} does not apply. {} {}", id, reason,
                                                alternatives(id, instance, memory_bytes)));
  }
  const double bytes = algorithm.estimate(instance).bytes;
  if (bytes > memory_bytes) {
    throw Error(
        ErrorCode::too_large,
        text("{} would need about {} of memory, and the limit is {}. {}", id, byte_size(bytes),
             byte_size(memory_bytes), alternatives(id, instance, memory_bytes)));
  }
  return algorithm;
}

}  // namespace tardy
