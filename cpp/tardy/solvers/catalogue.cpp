#include "tardy/solvers/catalogue.hpp"

#include "tardy/model/error.hpp"
#include "tardy/solvers/auto/automatic.hpp"
#include "tardy/solvers/equal/equal_dp.hpp"
#include "tardy/solvers/equal/equal_milp.hpp"
#include "tardy/solvers/forbidden/forbidden_dp.hpp"
#include "tardy/solvers/forbidden/forbidden_ilp.hpp"
#include "tardy/solvers/forbidden/forbidden_prefix.hpp"
#include "tardy/solvers/general/subset_dp.hpp"
#include "tardy/solvers/parallel/parallel_dp.hpp"
#include "tardy/solvers/parallel/parallel_search.hpp"
#include "tardy/solvers/parallel/parallel_sumset.hpp"
#include "tardy/solvers/release/release_dp.hpp"
#include "tardy/solvers/release/release_milp_blocks.hpp"
#include "tardy/solvers/release/release_milp_intervals.hpp"
#include "tardy/solvers/release/release_search.hpp"
#include "tardy/solvers/rules/dispatch_rules.hpp"
#include "tardy/solvers/tardy_time/bitset.hpp"
#include "tardy/solvers/tardy_time/skewed_convolution.hpp"
#include "tardy/solvers/tardy_time/sumset.hpp"
#include "tardy/solvers/weighted/bounded_dp.hpp"
#include "tardy/solvers/weighted/few_times.hpp"
#include "tardy/solvers/weighted/few_weights.hpp"
#include "tardy/solvers/weighted/lawler_moore.hpp"
#include "tardy/solvers/weighted/milp_due_time.hpp"
#include "tardy/solvers/weighted/milp_due_weight.hpp"
#include "tardy/solvers/weighted/milp_time_weight.hpp"
#include "tardy/solvers/weighted/moore_hodgson.hpp"
#include "tardy/solvers/weighted/sahni.hpp"

namespace tardy {
namespace {

const Algorithm* const kCatalogue[] = {
    // In the order of the menus.
    &kAuto,
    &kSubsetDp,
    &kMooreHodgson,
    &kLawlerMoore,
    &kSahni,
    &kMilpDueTime,
    &kMilpDueWeight,
    &kMilpTimeWeight,
    &kFewWeights,
    &kFewTimes,
    &kBoundedDp,
    &kBitset,
    &kSumset,
    &kSkewedConvolution,
    &kParallelDp,
    &kParallelSumset,
    &kParallelSearch,
    &kReleaseMilpIntervals,
    &kReleaseMilpBlocks,
    &kReleaseDp,
    &kReleaseSearch,
    &kEqualDp,
    &kEqualMilp,
    &kForbiddenPrefix,
    &kForbiddenIlp,
    &kForbiddenDp,
    &kEdd,
    &kSpt,
    &kLpt,
    &kWspt,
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
