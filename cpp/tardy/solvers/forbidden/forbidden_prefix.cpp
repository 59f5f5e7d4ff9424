#include "tardy/solvers/forbidden/forbidden_prefix.hpp"

#include <algorithm>
#include <numeric>

#include "tardy/model/error.hpp"
#include "tardy/solvers/forbidden/prefix_ending.hpp"

namespace tardy {
namespace {

constexpr std::string_view kPseudocode[] = {
    "start at the first allowed instant; pad with an idle job to end on an allowed one",
    "while k > 0 forbidden instants lie ahead, the next being f:",
    "  hold back one job of each of the k + 1 longest lengths",
    "  run the other jobs, longest first, as long as they end before f",
    "  if only held jobs are left: order them, and stop",
    "  if a held job crosses f to an allowed instant: run it",
    "  else: run a held job that ends before f, then the longest",
    "run all the jobs that are left",
};

class PrefixSearch {
 public:
  PrefixSearch(Prefix& prefix, Monitor& monitor)
      : prefix_(prefix), monitor_(monitor), trace_(monitor.trace()), stocked_(prefix.groups()) {
    std::iota(stocked_.begin(), stocked_.end(), 0);
  }

  void run() {
    trace_.step([&](Step& step) {
      step.say(0,
               "The jobs take {} from time {}, so no schedule ends before {}{}. The aim is an "
               "order with no gap in which no job ends on a ×.",
               prefix_.end() - prefix_.start() - prefix_.idle(), prefix_.start(), prefix_.end(),
               prefix_.idle() == 0 ? ""
                                   : text(", the next allowed instant: an idle job of length {} "
                                          "fills the gap",
                                          prefix_.idle()));
    });
    while (!prefix_.ahead().empty()) {
      if (cross_next()) continue;
      order_distinct_jobs(prefix_, {held().begin(), held().end()}, monitor_);
      return;
    }
    run_the_rest();
  }

 private:
  std::span<const int> held() const noexcept { return {stocked_.data(), held_count_}; }

  /// One round. False if the jobs that are not held run out before the instant.
  bool cross_next() {
    const Time instant = prefix_.ahead().front();
    const Scope stage = trace_.stage("Towards instant {}", instant);
    hold_back();
    if (!fill_until(instant)) {
      trace_.step([&](Step& step) {
        step.say(4, "At time {}, only the {} held jobs are left, and their lengths all differ.",
                 prefix_.now(), held_count_);
      });
      return false;
    }
    if (!cross_with_one(instant)) cross_with_two(instant);
    return true;
  }

  void hold_back() {
    monitor_.tick(static_cast<std::int64_t>(stocked_.size()));
    std::erase_if(stocked_, [&](int group) noexcept { return prefix_.left(group) == 0; });
    held_count_ = prefix_.ahead().size() + 1;
    if (held_count_ > stocked_.size()) fail();
    prefix_.hold_up_to(held().back());
    trace_.step([&](Step& step) {
      step.say(2, "With {} ahead ({}), one job of each of the {} longest lengths is held back.",
               counted(static_cast<Count>(prefix_.ahead().size()), "forbidden instant"),
               join(prefix_.ahead()), held_count_);
      for (const int group : held()) step.mark(Role::written, "lengths", group, 2);
    });
  }

  /// True if it stops because the next job would reach the instant.
  bool fill_until(Time instant) {
    for (const int group : stocked_) {
      const Count spare = prefix_.left(group) - prefix_.held(group);
      if (spare == 0) continue;
      const Count copies = std::min(spare, (instant - 1 - prefix_.now()) / prefix_.length(group));
      if (copies > 0) {
        append(group, copies, 1, [&](Step& step) {
          step.say(3, "{} × {} can run before {}, up to time {}{}.", copies, prefix_.name(group),
                   instant, prefix_.now(), copies < spare ? ", but one more would reach it" : "");
        });
      }
      if (copies < spare) return true;
    }
    return false;
  }

  bool cross_with_one(Time instant) {
    const Time start = prefix_.now();
    for (const int group : held()) {
      const Time end = start + prefix_.length(group);
      if (end < instant || prefix_.is_ahead(end)) continue;
      append(group, 1, 1, [&](Step& step) {
        step.say(5, "The held job {} starts at {}, crosses {} and ends at {}, which is allowed.",
                 prefix_.name(group), start, instant, end);
      });
      return true;
    }
    return false;
  }

  /// The held jobs give k + 1 distinct ends, alone or before the longest, so one is allowed.
  void cross_with_two(Time instant) {
    const int longest = held().front();
    for (const int group : held()) {
      const Time middle = prefix_.now() + prefix_.length(group);
      if (middle >= instant || prefix_.is_ahead(middle + prefix_.length(longest))) continue;
      prefix_.append(group, 1);
      append(longest, 1, 2, [&](Step& step) {
        step.say(6,
                 "Each held job that reaches {} would end on a forbidden instant. So {} runs to "
                 "{} first, and then {} crosses to {}.",
                 instant, prefix_.name(group), middle, prefix_.name(longest), prefix_.now());
      });
      return;
    }
    fail();
  }

  void run_the_rest() {
    const Scope stage = trace_.stage("Run the rest");
    prefix_.hold_up_to(-1);
    for (const int group : stocked_) {
      const Count copies = prefix_.left(group);
      if (copies == 0) continue;
      append(group, copies, 1, [&](Step& step) {
        step.say(7, "No forbidden instant is in the way, so {} × {} can run, up to time {}.",
                 copies, prefix_.name(group), prefix_.now());
      });
    }
  }

  /// Adds a run, with a step that marks the last `new_runs` runs.
  template <class Describe>
  void append(int group, Count copies, std::size_t new_runs, const Describe& describe) {
    prefix_.append(group, copies);
    trace_.step([&](Step& step) {
      describe(step);
      prefix_.mark(step, prefix_.runs().size() - new_runs, prefix_.runs().size() - 1);
    });
  }

  [[noreturn]] static void fail() {
    throw Error(ErrorCode::internal, "The prefix has no more lengths than forbidden instants.");
  }

  Prefix& prefix_;
  Monitor& monitor_;
  Tracer trace_;
  std::vector<int> stocked_;  ///< The groups with a job left at this round's start, longest first.
  std::size_t held_count_ = 0;
};

Result forbidden_prefix(const Instance& instance, Context& context) {
  Prefix prefix(instance);
  const Scope chart = context.trace().show([&] { return prefix.chart(); });
  const Scope stock = context.trace().show([&] { return prefix.stock(); });
  PrefixSearch(prefix, context).run();
  return context.proved(prefix.schedule(), prefix.end());
}

Cost estimate(const Instance& instance) {
  constexpr double kVisitsPerMs = 2e5;
  constexpr double kBytesPerRun = 200;
  const auto rows = static_cast<double>(instance.jobs.size());
  const auto instants = static_cast<double>(instance.forbidden.size());
  return {rows * (instants / kVisitsPerMs + 1e-3), (rows + instants) * kBytesPerRun};
}

Example example() {
  return {"Five lengths around four forbidden instants",
          "Each round holds back one more length than there are instants ahead, runs the other "
          "jobs in bulk, and crosses with a held job, or with two. Raise a count to a trillion: "
          "the steps stay as few.",
          {.objective = Objective::makespan,
           .jobs = {{.p = 6, .count = 3}, {.p = 5}, {.p = 3, .count = 3}, {.p = 2}, {.p = 1}},
           .forbidden = {11, 12, 29, 32},
           .names = {"A", "B", "C", "D", "E"}}};
}

}  // namespace

const Algorithm kForbiddenPrefix{
    .id = "forbidden-prefix",
    .name = "Optimal prefix",
    .problem = "1|FSE|Cmax",
    .summary = "Crosses the forbidden instants one by one without a gap, whatever the counts.",
    .complexity = "O(sk + k² log k)",
    .paper = kGabayEtAl,
    .section = "Section 2",
    .needs = kMakespan | kMoreLengthsThanInstants,
    .pseudocode = kPseudocode,
    .solve = forbidden_prefix,
    .estimate = estimate,
    .example = example,
};

}  // namespace tardy
