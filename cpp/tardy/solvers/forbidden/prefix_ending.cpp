#include "tardy/solvers/forbidden/prefix_ending.hpp"

#include <algorithm>

namespace tardy {
namespace {

constexpr std::string_view kLines[] = {
    "while a job is left: a is the longest, t is now, f is the next forbidden instant",
    "  if there is no f: run a",
    "  else if t + a ≤ f: run a, and set f aside",
    "  else if t + a is allowed: run a",
    "  else: run a job b with t + b and t + b + a allowed, then a",
    "for each f set aside, the latest first:",
    "  if a job ends on f: exchange that f's job a with the job that follows f",
};
constexpr Listing kCode{"Order the held jobs", kLines};

/// An instant that the later moves ignore, and the run of the long job that will mend it.
struct Debt {
  Time instant = 0;
  std::size_t run = 0;
};

class Ending {
 public:
  Ending(Prefix& prefix, std::vector<int> groups, Monitor& monitor)
      : prefix_(prefix), waiting_(std::move(groups)), monitor_(monitor), trace_(monitor.trace()) {
    std::reverse(waiting_.begin(), waiting_.end());
  }

  void run() {
    const Scope stage = trace_.stage(kCode.title);
    while (!waiting_.empty()) place_longest();
    for (; !debts_.empty(); debts_.pop_back()) mend(debts_.back());
  }

 private:
  void place_longest() {
    const int longest = waiting_.back();
    waiting_.pop_back();
    const Time start = prefix_.now();
    const Time end = start + prefix_.length(longest);
    const Time next = prefix_.ahead().empty() ? kInfinity : prefix_.ahead().front();
    const std::size_t first = prefix_.runs().size();
    const bool blocked = end > next && prefix_.is_ahead(end);
    if (blocked) prefix_.append(take_partner(start, end), 1);
    if (end <= next && next < kInfinity) {
      debts_.push_back({next, first});
      prefix_.set_next_aside();
    }
    prefix_.append(longest, 1);
    monitor_.tick(1);
    trace_.step([&](Step& step) {
      step.code = &kCode;
      const std::string name = prefix_.name(longest);
      if (next == kInfinity) {
        step.say(1, "No instant is left to avoid, so {} runs from {} to {}.", name, start, end);
      } else if (end <= next) {
        step.say(2,
                 "Even the longest job, {}, does not get past {}. It runs from {} to {}, and {} is "
                 "set aside, since this job can mend it later.",
                 name, next, start, end, next);
      } else if (!blocked) {
        step.say(3, "The longest job, {}, crosses {} and ends at {}, which is allowed.", name, next,
                 end);
      } else {
        step.say(4, "The longest job, {}, would end on {}. With {} first, they end at {} and {}.",
                 name, end, prefix_.name(prefix_.runs()[first].job), prefix_.runs().back().start,
                 prefix_.now());
      }
      prefix_.mark(step, first, prefix_.runs().size() - 1);
    });
  }

  /// Each other instant rules out at most one job, and the jobs outnumber them.
  int take_partner(Time start, Time end) {
    auto partner = waiting_.end() - 1;
    while (prefix_.is_ahead(start + prefix_.length(*partner)) ||
           prefix_.is_ahead(end + prefix_.length(*partner))) {
      --partner;
    }
    const int group = *partner;
    monitor_.tick(waiting_.end() - partner);
    waiting_.erase(partner);
    return group;
  }

  /// The follower is shorter than the long job, so every end between them moves before the instant.
  void mend(const Debt& debt) {
    const Schedule& runs = prefix_.runs();
    std::size_t follower = debt.run;
    while (follower < runs.size() && runs[follower].start < debt.instant) ++follower;
    const bool hit = follower < runs.size() && runs[follower].start == debt.instant;
    if (hit) prefix_.exchange(debt.run, follower);
    monitor_.tick(static_cast<std::int64_t>(follower - debt.run));
    trace_.step([&](Step& step) {
      step.code = &kCode;
      if (!hit) {
        step.say(5, "No job ends on {}, which was set aside, so nothing moves.", debt.instant);
        return;
      }
      step.say(6, "A job ends on {}, so {} changes places with the shorter {}, and crosses it.",
               debt.instant, prefix_.name(runs[follower].job), prefix_.name(runs[debt.run].job));
      prefix_.mark(step, debt.run, debt.run);
      prefix_.mark(step, follower, follower);
    });
  }

  Prefix& prefix_;
  std::vector<int> waiting_;  ///< Shortest first.
  std::vector<Debt> debts_;
  Monitor& monitor_;
  Tracer trace_;
};

}  // namespace

void order_distinct_jobs(Prefix& prefix, std::vector<int> groups, Monitor& monitor) {
  Ending(prefix, std::move(groups), monitor).run();
}

}  // namespace tardy
