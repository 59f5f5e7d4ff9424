#include "tardy/solvers/auto/portfolio.hpp"

#include <algorithm>
#include <new>
#include <optional>

#include "tardy/model/error.hpp"
#include "tardy/model/parameters.hpp"
#include "tardy/solvers/catalogue.hpp"

namespace tardy {
namespace {

struct Pick {
  const Algorithm* algorithm = nullptr;
  std::string_view why;
};

/// Methods that win whenever their estimate is within `ms`.
struct Shortcut {
  std::string_view id;
  double ms;
  std::string_view why;
};

constexpr double kAlways = std::numeric_limits<double>::infinity();
constexpr double kInstantMs = 1;
/// Beyond this many rows nothing is instant, and estimates take time of their own.
constexpr std::size_t kMostInstantRows = 100;

constexpr Shortcut kShortcuts[] = {
    {"lawler-moore", 0.1, "the table over time is tiny"},
    {"moore-hodgson", kAlways, "all weights are equal, so a heap is enough"},
    {"forbidden-prefix", kAlways, "there are more distinct lengths than forbidden instants"},
    {"forbidden-dp", kInstantMs, "the counts are small"},
    {"subset-dp", kInstantMs, "there are few enough jobs to try every set of them"},
};

/// Methods that prune. They are usually far quicker than any table, but promise no time.
constexpr Shortcut kSearches[] = {
    {"bounded-dp", kAlways, "on one machine without release dates, its bounds discard most states"},
    {"release-search", kAlways, "it is the strongest method for release dates on one machine"},
    {"parallel-search", kAlways, "it is the strongest general method for several machines"},
};

std::optional<Pick> first_that_fits(std::span<const Shortcut> shortcuts, const Instance& instance,
                                    double memory_bytes) {
  for (const Shortcut& shortcut : shortcuts) {
    const Algorithm& algorithm = find_algorithm(shortcut.id);
    if (shortcut.ms != kAlways && instance.jobs.size() > kMostInstantRows) continue;
    if (!obstacle(algorithm.needs, instance).empty()) continue;
    const Cost cost = algorithm.estimate(instance);
    if (cost.ms <= shortcut.ms && cost.bytes <= memory_bytes) return Pick{&algorithm, shortcut.why};
  }
  return std::nullopt;
}

std::optional<Pick> obvious_pick(const Instance& instance, double memory_bytes) {
  const auto shortcut = first_that_fits(kShortcuts, instance, memory_bytes);
  return shortcut ? shortcut : first_that_fits(kSearches, instance, memory_bytes);
}

const Algorithm& rule_of_thumb(const Instance& instance) {
  return find_algorithm(instance.objective == Objective::makespan ? "lpt" : "edd");
}

bool is_search(const Algorithm& algorithm) {
  return std::any_of(std::begin(kSearches), std::end(kSearches),
                     [&](const Shortcut& search) { return search.id == algorithm.id; });
}

struct Candidate {
  const Algorithm* algorithm;
  double ms;
};

/// The tables and models that apply and fit in memory, lowest estimate first.
std::vector<Candidate> candidates(const Instance& instance, double memory_bytes) {
  std::vector<Candidate> found;
  for (const Algorithm* algorithm : catalogue()) {
    if (algorithm->id == "auto" || !algorithm->exact || is_search(*algorithm)) continue;
    if (!obstacle(algorithm->needs, instance).empty()) continue;
    const Cost cost = algorithm->estimate(instance);
    if (cost.bytes > memory_bytes) continue;
    const auto slower = [&](const Candidate& other) { return other.ms > cost.ms; };
    found.insert(std::find_if(found.begin(), found.end(), slower), {algorithm, cost.ms});
  }
  return found;
}

class Portfolio {
 public:
  Portfolio(const Instance& instance, Context& context) : instance_(instance), context_(context) {}

  Result run() {
    const auto pick = obvious_pick(instance_, context_.memory_limit_bytes());
    if (pick) {
      const auto stalled = [this](double ms) { return search_has_stalled(ms); };
      if (attempt(*pick, is_search(*pick->algorithm) ? stalled : Monitor::GiveUp()))
        return std::move(result_);
    }
    if (!pick && greedy_is_enough()) return context_.salvage();
    while (!context_.look_at_clock() && !fallbacks().empty()) {
      const Algorithm* next = fallbacks().front().algorithm;
      fallbacks().erase(fallbacks().begin());
      // A model's estimate is a guess, so it leaves time for those after it.
      const double until = next->model != nullptr && !fallbacks().empty()
                               ? context_.elapsed_ms() + context_.remaining_ms() / 2
                               : kAlways;
      if (attempt({next, "it has the lowest estimated time"},
                  [=](double ms) { return ms > until; })) {
        return std::move(result_);
      }
    }
    return unproved();
  }

 private:
  /// Before a slow method starts, whether the quick answer already meets its own bound.
  bool greedy_is_enough() {
    constexpr double kSlowMs = 20;
    if (!fallbacks().empty() && fallbacks().front().ms < kSlowMs) return false;
    if (!context_.salvage().optimal()) return false;
    context_.attribute(std::string(rule_of_thumb(instance_).id),
                       "A greedy list schedule met the lower bound, so no search was needed.");
    return true;
  }

  /// The candidates that stand a chance of finishing. Estimated only once they are needed.
  std::vector<Candidate>& fallbacks() {
    if (!fallbacks_) {
      fallbacks_ = candidates(instance_, context_.memory_limit_bytes());
      const double left = context_.remaining_ms();
      std::erase_if(*fallbacks_, [&](const Candidate& candidate) {
        return candidate.algorithm->model == nullptr && candidate.ms > 2 * left;
      });
    }
    return *fallbacks_;
  }

  /// A search gives way once it has taken as long as a table would, so that the two together
  /// take at most about twice the better one. A small model gets the last third of the time.
  bool search_has_stalled(double ms) {
    constexpr double kGraceMsPerRow = 5e-3;
    constexpr double kSmallModelMs = 200;
    if (ms < 3 + kGraceMsPerRow * static_cast<double>(instance_.jobs.size())) return false;
    const double limit = context_.options().time_limit_ms;
    for (Candidate& candidate : fallbacks()) {
      const bool table = candidate.algorithm->model == nullptr;
      const bool due = table
                           ? ms > candidate.ms && ms + candidate.ms < limit
                           : candidate.ms < kSmallModelMs && ms > std::min(limit * 2 / 3, 20'000.0);
      if (!due) continue;
      std::swap(candidate, fallbacks().front());
      return true;
    }
    return false;
  }

  /// True if the method proved its answer.
  bool attempt(const Pick& pick, Monitor::GiveUp give_up) {
    const std::string_view id = pick.algorithm->id;
    context_.attribute(std::string(id),
                       text("{}{} was chosen because {}.", history_, id, pick.why));
    context_.give_up_when(std::move(give_up));
    std::string_view fate = "stalled";
    result_ = {.objective = 1};
    try {
      result_ = pick.algorithm->solve(instance_, context_);
    } catch (const Interrupted&) {
    } catch (const std::bad_alloc&) {
      fate = "ran out of memory";
    } catch (const Error& error) {
      if (error.code() != ErrorCode::too_large) throw;
      fate = "ran out of memory";
    }
    context_.give_up_when(nullptr);
    history_ = text("After {} {}, ", id, fate);
    return result_.optimal();
  }

  Result unproved() {
    if (history_.empty()) {
      const Algorithm& rule = rule_of_thumb(instance_);
      context_.attribute(std::string(rule.id),
                         "No exact method fits the limits, so this is a list schedule, or a greedy "
                         "one where that is better.");
      if (!context_.look_at_clock()) rule.solve(instance_, context_);
    }
    return context_.salvage();
  }

  const Instance& instance_;
  Context& context_;
  std::optional<std::vector<Candidate>> fallbacks_;
  std::string history_;
  Result result_;
};

}  // namespace

bool is_instant(const Instance& instance) {
  return instance.jobs.size() <= kMostInstantRows && first_that_fits(kShortcuts, instance, kAlways);
}

const Algorithm& first_choice(const Instance& instance, double memory_bytes) {
  if (const auto pick = obvious_pick(instance, memory_bytes)) return *pick->algorithm;
  const std::vector<Candidate> found = candidates(instance, memory_bytes);
  return found.empty() ? rule_of_thumb(instance) : *found.front().algorithm;
}

Result run_portfolio(const Instance& instance, Context& context) {
  return Portfolio(instance, context).run();
}

}  // namespace tardy
