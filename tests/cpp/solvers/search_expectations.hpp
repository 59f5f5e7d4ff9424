/// What `release-search` and `parallel-search` both have to do.
#pragma once

#include <gtest/gtest.h>

#include <utility>

#include "support/exhaustive.hpp"
#include "support/expectations.hpp"
#include "tardy/solvers/catalogue.hpp"
#include "tardy/solvers/search/tree.hpp"

namespace tardy::testing {

struct Windows {
  int jobs = 0;
  int machines = 1;
  Time last_release = 0;
  Time most_slack = 0;
  Time max_p = 100;
};

inline Instance windowed_instance(Random& random, const Windows& shape) {
  Instance instance{.machines = shape.machines};
  for (int j = 0; j < shape.jobs; ++j) {
    const Time p = random.between(1, shape.max_p);
    const Time r = random.between(0, shape.last_release);
    instance.jobs.push_back(
        {p, r + p + random.between(0, shape.most_slack), random.between(1, 100), r});
  }
  return instance;
}

/// More work than fits, with windows from narrow to wide. Every third has weights close to its
/// lengths, which is hard for bounds, and every fourth has times too long for a dense table.
inline Instance crowded_instance(Random& random, int round, int jobs, int machines) {
  const Time max_p = round % 4 == 0 ? 10'000'000 : 30;
  const Time length = max_p * jobs / 2 / machines;
  Instance instance = windowed_instance(random, {jobs, machines, length * random.between(1, 6) / 8,
                                                 length * random.between(1, 6) / 8, max_p});
  if (round % 3 == 0) {
    for (Job& job : instance.jobs) job.w = job.p + random.between(0, 3);
  }
  return instance;
}

inline void expect_same_optimum(const std::string& id, const std::string& other,
                                const Instance& instance) {
  const Result result = solve_with(id, instance);
  const Result reference = solve_with(other, instance);
  EXPECT_TRUE(result.optimal() && reference.optimal()) << to_json(instance);
  EXPECT_EQ(result.objective, reference.objective) << to_json(instance);
}

/// Times and weights whose totals come near 2^53, and which differ only in their last digits.
inline void expect_exact_near_the_limit(const std::string& id, int rounds) {
  Random random(53);
  for (int round = 0; round < rounds && !::testing::Test::HasFailure(); ++round) {
    Instance instance = prepared(
        random_instance(random, find_algorithm(id).needs, {.copies = 6, .max_p = 3, .max_w = 3}));
    instance.objective = Objective::weighted_tardy;
    for (Job& job : instance.jobs) {
      if (round % 3 != 0) job.w = job.w * (kMaxTotal / 19) + random.between(0, 2);
      if (round % 3 == 1) continue;
      job.p = job.p * (kMaxTotal / 42) + random.between(0, 2);
      job.r = job.r * (kMaxTotal / 42) + random.between(0, 2);
      job.d = job.d * (kMaxTotal / 42) + random.between(0, 8);
    }
    const Result result = solve_with(id, instance);
    EXPECT_EQ(result.objective, exhaustive_optimum(instance)) << to_json(instance);
    EXPECT_TRUE(result.optimal()) << to_json(instance);
  }
}

/// Annealing finds the optimum of most small instances at once, which would hide a bound that
/// prunes too much. Here the branches start with no schedule, and must find and prove it alone.
inline void expect_branches_to_reach(const Instance& given, Weight optimum) {
  const Instance instance = prepared(given);
  Context context(instance, {});
  search::State state(instance, context);
  if (state.problem.tasks.empty()) return;
  search::Branch root{.fates = std::vector<search::Fate>(state.problem.size())};
  state.prices = search::TimeMarket(state.problem).clear(root.fates, context);
  root.bound = state.prices.bound;
  state.multipliers.start_from(state.prices, root);
  const search::Grid grid = search::choose_grid(state.problem, root.fates, 1e9, 1e5, context);
  search::Story story(state, root);
  search::Tree(state, story)
      .grow(search::make_copies(state.problem, root.fates, grid.shift, context), root, 1e12);
  EXPECT_TRUE(state.is_solved()) << to_json(given);
  EXPECT_EQ(state.problem.objective(state.early), optimum) << to_json(given);
}

/// Stops the search at the given look at the clock, whatever the time.
inline Result cut_short(const std::string& id, const Instance& given, int looks,
                        const Options& options = {}) {
  const Instance instance = prepared(given);
  Context context(instance, options);
  context.give_up_when([&](double) { return --looks < 0; });
  try {
    return find_algorithm(id).solve(instance, context);
  } catch (const Interrupted&) {
    return context.salvage();
  }
}

/// Returns how many of the cuts came before the proof.
inline int expect_true_when_cut_short(const std::string& id, const Instance& instance) {
  const Result whole = solve_with(id, instance);
  EXPECT_TRUE(whole.optimal());
  Result earlier = cut_short(id, instance, 0);
  int unproved = 0;
  for (int looks = 1; !earlier.optimal() && !::testing::Test::HasFailure(); looks *= 3) {
    ++unproved;
    Result result = cut_short(id, instance, looks);
    EXPECT_TRUE(earlier.bound <= result.bound && result.bound <= whole.objective);
    EXPECT_TRUE(earlier.objective >= result.objective && result.objective >= whole.objective);
    earlier = std::move(result);
  }
  return unproved;
}

inline void expect_repeatable(const std::string& id, const Instance& instance) {
  const Result first = solve_with(id, instance);
  const Result second = solve_with(id, instance, {.on_progress = [](const Progress&) {}});
  EXPECT_TRUE(first.optimal());
  EXPECT_EQ(first.schedule, second.schedule);
  EXPECT_EQ(first.stats.work, second.stats.work);
}

inline void expect_too_large(const std::string& id, const Instance& instance) {
  try {
    solve_with(id, instance);
    ADD_FAILURE() << "It was not refused.";
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), ErrorCode::too_large);
  }
}

}  // namespace tardy::testing
