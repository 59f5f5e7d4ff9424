/// Changes that keep the optimum of a due-date instance and make it easier.
#pragma once

#include <optional>

#include "tardy/model/tasks.hpp"
#include "tardy/run/options.hpp"

namespace tardy {

class Simplified {
 public:
  /// Nothing if there is too little to gain. The instance is prepared, and outlives the result.
  static std::optional<Simplified> of(const Instance& instance);

  /// Prepared instances that share no time, smallest first. There is at least one.
  const std::vector<Instance>& parts() const noexcept { return parts_; }

  /// The early jobs for the whole instance, from a result for each part. A result may be empty.
  Schedule schedule(std::span<const Result> results) const;
  Weight bound(std::span<const Result> results) const noexcept;

  /// What was done, as a sentence and a space.
  std::string summary() const;

 private:
  /// A stretch of time that no other job's window reaches into, as a range of `tasks_`.
  struct Stretch {
    int first = 0;
    int sure = 0;  ///< The tasks from here on are early whatever else is.
    int end = 0;
    int part = -1;                 ///< In `parts_`, or -1 if every task is sure.
    std::vector<int> starts = {};  ///< The first of the tasks behind each job of the part.
    Weight weight_unit = 1;
  };

  explicit Simplified(const Instance& instance);
  void split();
  void find_sure_tasks(Stretch& stretch) const noexcept;
  Instance part_of(Stretch& stretch);
  void lift(const Stretch& stretch, const Schedule& runs, std::vector<Time>& free_at,
            Schedule& out) const;

  const Instance* instance_;
  std::vector<Task> tasks_;
  std::vector<Stretch> stretches_;  ///< In order of time.
  std::vector<Instance> parts_;
  Weight settled_weight_ = 0;  ///< Of the copies that cannot be early.
  Count settled_rows_ = 0;
  Count merged_rows_ = 0;
  Time largest_unit_ = 1;
  bool shifted_ = false;
};

}  // namespace tardy
