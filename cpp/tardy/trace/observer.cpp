#include "tardy/trace/observer.hpp"

#include <algorithm>

#include "tardy/model/error.hpp"

namespace tardy {
namespace {

constexpr int kMostStagesAtOneDepth = 5000;

}  // namespace

const Panel& Frame::panel(std::string_view id) const {
  std::vector<std::string> ids;
  for (const Panel& shown : panels) {
    if (shown.id == id) return shown;
    ids.push_back(shown.id);
  }
  throw Error(ErrorCode::invalid_input,
              text("This step has no panel \"{}\". It has: {}.", id, join(ids)));
}

Observer::Observer(Checkpoints& checkpoints, Index target, const Listing& code, FrameVisitor visit)
    : checkpoints_(checkpoints), target_(target), code_(&code), visit_(std::move(visit)) {}

void Observer::stop_at(Step step, Index block_size) {
  if (step.code == nullptr) step.code = code_;
  Frame frame{std::move(step), {}, position_, position_ + block_size - 1};
  position_ = target_;
  for (const auto& make : panels_) {
    Panel panel = make();
    const auto same = std::find_if(frame.panels.begin(), frame.panels.end(),
                                   [&](const Panel& shown) { return shown.id == panel.id; });
    (same == frame.panels.end() ? frame.panels.emplace_back() : *same) = std::move(panel);
  }
  visit_(frame);
  throw StepReached{};
}

Scope Observer::open_stage(std::string_view title, std::initializer_list<TextArgument> arguments) {
  if (target_ >= 0) return {};
  const std::size_t depth = open_stages_.size();
  if (stages_at_depth_.size() <= depth) stages_at_depth_.push_back(0);
  const bool parent_listed = depth == 0 || open_stages_.back() >= 0;
  const bool listed = parent_listed && stages_at_depth_[depth] < kMostStagesAtOneDepth;
  if (listed) {
    ++stages_at_depth_[depth];
    stages_.push_back({fill(title, arguments), position_, position_, static_cast<int>(depth)});
  }
  open_stages_.push_back(listed ? static_cast<int>(stages_.size()) - 1 : -1);
  return {this, &Observer::close_stage};
}

void Observer::close_stage() noexcept {
  if (open_stages_.back() >= 0) stages_[open_stages_.back()].last = position_ - 1;
  open_stages_.pop_back();
}

Scope Observer::open_panel(std::function<Panel()> make) {
  panels_.push_back(std::move(make));
  return {this, &Observer::close_panel};
}

Scope Observer::mute() noexcept {
  ++mutes_;
  return {this, &Observer::unmute};
}

std::shared_ptr<void>& Observer::next_checkpoint() {
  if (checkpoints_used_ == checkpoints_.size()) checkpoints_.emplace_back();
  return checkpoints_[checkpoints_used_++];
}

std::vector<Stage> Observer::take_stages() {
  std::erase_if(stages_, [](const Stage& stage) { return stage.last < stage.first; });
  if (stages_.empty() || stages_.front().first > 0) {
    const Index next = stages_.empty() ? position_ : stages_.front().first;
    stages_.insert(stages_.begin(), {"Start", 0, next - 1, 0});
  }
  return std::move(stages_);
}

}  // namespace tardy
