/// The resource profiles of `equal-dp`: sorted vectors with a time for each machine.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "tardy/model/tasks.hpp"
#include "tardy/run/monitor.hpp"

namespace tardy {

/// A profile x says when each machine is free as a job starts at x_1. In a left-shifted schedule
/// x_1 is a release date plus whole jobs, and each other entry is x_1 or the end of a job that is
/// running then. Only those profiles are listed, by rising x_1.
///
/// A gap between profiles has two sides, each numbered from 0 to `size()`. For x < size(), the
/// right side x is profile x, and the left side x is x' = (x_2, ..., x_m, x_1 + p), which holds
/// once the job has started. Side `size()` is the beginning of time on the left, and its end on the
/// right.
class Profiles {
 public:
  /// `open` are the open tasks, all of one length.
  Profiles(std::span<const Task> open, int machines, Monitor& monitor);

  /// Upper bounds, without listing anything.
  struct Forecast {
    double starts = 0;
    double profiles = 0;
  };
  static Forecast forecast(std::span<const Task> open, int machines);

  int size() const noexcept { return static_cast<int>(starts_.size()); }
  int machines() const noexcept { return machines_; }
  Time length() const noexcept { return length_; }

  std::span<const Time> left(int side) const noexcept { return slice(lefts_, side); }
  std::span<const Time> right(int side) const noexcept { return slice(rights_, side); }

  /// Whether no entry of the left side is past that of the right side.
  bool in_order(int left_side, int right_side) const noexcept;

  /// The first profile with x_1 at `time` or later.
  int first_from(Time time) const noexcept;

 private:
  std::span<const Time> slice(const std::vector<Time>& sides, int side) const noexcept {
    return {sides.data() + static_cast<std::size_t>(side) * machines_,
            static_cast<std::size_t>(machines_)};
  }
  void add_all(std::span<const Time> entries, Monitor& monitor);

  int machines_;
  Time length_;
  std::vector<Time> starts_;
  std::vector<Time> lefts_;
  std::vector<Time> rights_;
};

}  // namespace tardy
