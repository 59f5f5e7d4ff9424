/// The schedule that `forbidden-prefix` grows, with what is left to place, and its two panels.
#pragma once

#include "tardy/solvers/forbidden/length_groups.hpp"
#include "tardy/trace/step.hpp"

namespace tardy {

/// Jobs back to back from the first allowed instant. With an idle job where one is needed, they
/// end together at `end()`, the first allowed instant that leaves room for them all.
class Prefix {
 public:
  explicit Prefix(const Instance& instance);

  Time start() const noexcept { return start_; }
  Time now() const noexcept { return now_; }
  Time end() const noexcept { return end_; }
  Time idle() const noexcept { return idle_; }

  /// The instants that still matter: those after `now()` and before `end()`, unless set aside.
  std::span<const Time> ahead() const noexcept { return ahead_; }
  bool is_ahead(Time instant) const noexcept;
  void set_next_aside() noexcept { ahead_ = ahead_.subspan(1); }

  int groups() const noexcept { return groups_.size(); }
  Time length(int group) const noexcept { return groups_.length(group); }
  Count left(int group) const noexcept { return left_[group]; }
  /// "A (length 4)".
  std::string name(int group) const;

  /// Holds back one job of each of the groups up to this one that has any left.
  void hold_up_to(int group) noexcept { last_held_ = group; }
  Count held(int group) const noexcept { return group <= last_held_ && left_[group] > 0 ? 1 : 0; }

  /// Each run's `job` is a group.
  const Schedule& runs() const noexcept { return runs_; }
  void append(int group, Count copies);
  /// Exchanges two runs, `first` before `second`, and shifts those between them.
  void exchange(std::size_t first, std::size_t second) noexcept;

  /// The runs of the instance's jobs.
  Schedule schedule() const;

  Panel chart() const;
  Panel stock() const;
  /// Marks the bars of the runs from `first` to `last`, and their groups.
  void mark(Step& step, std::size_t first, std::size_t last) const;

 private:
  const Instance& instance_;
  Time start_;
  Time now_;
  Time end_;
  Time idle_;
  LengthGroups groups_;
  std::vector<Count> left_;
  std::span<const Time> ahead_;
  int last_held_ = -1;
  Schedule runs_;
};

}  // namespace tardy
