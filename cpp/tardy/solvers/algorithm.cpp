#include "tardy/solvers/algorithm.hpp"

#include "tardy/model/parameters.hpp"

namespace tardy {

std::string obstacle(unsigned needs, const Instance& instance) {
  const auto wants = [needs](Need need) { return (needs & need) != 0; };
  const bool makespan = instance.objective == Objective::makespan;
  if (wants(kDueDates) && makespan) return "It minimises tardy jobs, not the makespan.";
  if (wants(kMakespan) && !makespan) return "It minimises the makespan, not tardy jobs.";
  if (wants(kOneMachine) && instance.machines > 1) {
    return text("It needs one machine, and there are {}.", instance.machines);
  }
  if (wants(kNoReleaseDates) && has_release_dates(instance)) return "It allows no release dates.";
  if (wants(kEqualWeights) && !has_equal_weights(instance)) return "It needs equal weights.";
  if (wants(kEqualLengths) && !has_equal_lengths(instance)) {
    return "It needs equal processing times.";
  }
  if (wants(kWeightsEqualLengths) && !weights_equal_lengths(instance)) {
    return "It needs each job's weight to equal its processing time.";
  }
  if (wants(kMoreLengthsThanInstants) && !instance.jobs.empty()) {
    const int lengths = distinct_values(instance, &Job::p);
    const auto instants = static_cast<int>(instance.forbidden.size());
    if (lengths <= instants) {
      return text(
          "It needs more distinct lengths than forbidden instants, and there are {} and {}.",
          lengths, instants);
    }
  }
  return "";
}

}  // namespace tardy
