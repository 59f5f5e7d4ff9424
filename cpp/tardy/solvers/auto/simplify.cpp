#include "tardy/solvers/auto/simplify.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "tardy/util/order.hpp"
#include "tardy/util/text.hpp"

namespace tardy {
namespace {

auto key_of(const Task& task) noexcept { return std::tie(task.d, task.p, task.w, task.r); }

/// Brings identical tasks together. They already stand in due-date order.
void sort_ties(std::span<Task> tasks) noexcept {
  for (auto first = tasks.begin(); first != tasks.end();) {
    const auto end =
        std::find_if(first, tasks.end(), [&](const Task& task) { return task.d != first->d; });
    std::sort(first, end, [](const Task& a, const Task& b) {
      return key_of(a) != key_of(b) ? key_of(a) < key_of(b) : a.job < b.job;
    });
    first = end;
  }
}

std::int64_t common_divisor(std::int64_t divisor, std::int64_t value) noexcept {
  return divisor == 1 ? 1 : std::gcd(divisor, value);
}

}  // namespace

std::optional<Simplified> Simplified::of(const Instance& instance) {
  Simplified simplified(instance);
  const Count removed = simplified.settled_rows_ + simplified.merged_rows_;
  const bool gains = simplified.parts_.size() > 1 || simplified.largest_unit_ > 1 ||
                     simplified.shifted_ || removed * 20 > static_cast<Count>(instance.jobs.size());
  if (!gains) return std::nullopt;
  return simplified;
}

Simplified::Simplified(const Instance& instance)
    : instance_(&instance), tasks_(open_tasks(instance)) {
  settled_weight_ = weight_at_stake(instance) - total_weight(tasks_);
  settled_rows_ = static_cast<Count>(instance.jobs.size() - tasks_.size());
  split();
  for (Stretch& stretch : stretches_) find_sure_tasks(stretch);
  for (const int index : order_by(stretches_, [](const Stretch& s) { return s.sure - s.first; })) {
    Stretch& stretch = stretches_[index];
    settled_rows_ += stretch.end - stretch.sure;
    if (stretch.sure == stretch.first) continue;
    stretch.part = static_cast<int>(parts_.size());
    parts_.push_back(part_of(stretch));
  }
  if (parts_.empty()) parts_.emplace_back();
}

void Simplified::split() {
  auto end = static_cast<int>(tasks_.size());
  Time opening = kMaxTotal;
  for (int j = end - 1; j >= 0; --j) {
    opening = std::min(opening, tasks_[j].r);
    if (j > 0 && tasks_[j - 1].d > opening) continue;
    stretches_.push_back({j, end, end});
    end = j;
  }
  std::reverse(stretches_.begin(), stretches_.end());
}

void Simplified::find_sure_tasks(Stretch& stretch) const noexcept {
  // With no needless idle time, everything is done by the last release date plus all the work.
  const auto tasks = std::span(tasks_).subspan(stretch.first, stretch.end - stretch.first);
  Time done = 0;
  for (const Task& task : tasks) done = std::max(done, task.r);
  done += total_time(tasks);
  while (stretch.sure > stretch.first && done <= tasks_[stretch.sure - 1].d) {
    --stretch.sure;
    done -= tasks_[stretch.sure].p * tasks_[stretch.sure].count;
  }
}

Instance Simplified::part_of(Stretch& stretch) {
  const auto tasks = std::span(tasks_).subspan(stretch.first, stretch.sure - stretch.first);
  sort_ties(tasks);
  Time opening = kMaxTotal;
  for (const Task& task : tasks) opening = std::min(opening, task.r);
  Time unit = 0;
  stretch.weight_unit = 0;
  for (const Task& task : tasks) {
    unit = common_divisor(common_divisor(unit, task.p), task.r - opening);
    stretch.weight_unit = common_divisor(stretch.weight_unit, task.w);
  }
  largest_unit_ = std::max(largest_unit_, unit);

  Instance part{.machines =
                    static_cast<int>(std::min<Count>(instance_->machines, total_copies(tasks)))};
  part.jobs.reserve(tasks.size());
  bool common_release = opening > 0;
  for (int j = stretch.first; j < stretch.sure; ++j) {
    const Task& task = tasks_[j];
    common_release = common_release && task.r == opening;
    if (j > stretch.first && key_of(task) == key_of(tasks_[j - 1])) {
      part.jobs.back().count += task.count;
      ++merged_rows_;
      continue;
    }
    stretch.starts.push_back(j);
    part.jobs.push_back({task.p / unit, (task.d - opening) / unit, task.w / stretch.weight_unit,
                         (task.r - opening) / unit, task.count});
  }
  shifted_ = shifted_ || common_release;
  return part;
}

void Simplified::lift(const Stretch& stretch, const Schedule& runs, std::vector<Time>& free_at,
                      Schedule& out) const {
  std::vector<int> next_task = stretch.starts;
  std::vector<Count> used(next_task.size());
  for (const Run& run : runs) {
    for (Count left = early_copies(parts_[stretch.part].jobs[run.job], run); left > 0;) {
      const Task& task = tasks_[next_task[run.job]];
      const Count copies = std::min(left, task.count - used[run.job]);
      out.push_back({task.job, run.machine, std::max(task.r, free_at[run.machine]), copies});
      free_at[run.machine] = out.back().start + task.p * copies;
      left -= copies;
      used[run.job] += copies;
      if (used[run.job] < task.count) continue;
      used[run.job] = 0;
      ++next_task[run.job];
    }
  }
}

Schedule Simplified::schedule(std::span<const Result> results) const {
  Schedule out;
  out.reserve(instance_->jobs.size());
  std::vector<Time> free_at(instance_->machines);
  for (const Stretch& stretch : stretches_) {
    if (stretch.part >= 0) lift(stretch, results[stretch.part].schedule, free_at, out);
    for (int j = stretch.sure; j < stretch.end; ++j) {
      const Task& task = tasks_[j];
      out.push_back({task.job, 0, std::max(task.r, free_at[0]), task.count});
      free_at[0] = out.back().start + task.p * task.count;
    }
  }
  return out;
}

Weight Simplified::bound(std::span<const Result> results) const noexcept {
  Weight bound = settled_weight_;
  for (const Stretch& stretch : stretches_) {
    if (stretch.part >= 0) bound += results[stretch.part].bound * stretch.weight_unit;
  }
  return bound;
}

std::string Simplified::summary() const {
  std::vector<std::string> done;
  if (settled_rows_ > 0) done.push_back(text("{} settled", counted(settled_rows_, "job")));
  if (merged_rows_ > 0) done.push_back(text("{} merged", counted(merged_rows_, "identical job")));
  if (largest_unit_ > 1) done.push_back(text("times divided by {}", largest_unit_));
  if (parts_.size() > 1) done.push_back(text("{} independent stretches of time", parts_.size()));
  if (done.empty()) done.emplace_back("a common release date taken off");
  return text("Simplified first: {}. ", join(done));
}

}  // namespace tardy
