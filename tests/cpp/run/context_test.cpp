#include "tardy/run/context.hpp"

#include "support/errors.hpp"

namespace tardy::testing {
namespace {

const Instance kOneFits{.jobs = {{3, 4, 2}, {2, 4, 5}}};

TEST(Context, KeepsTheBestScheduleAndTheBestBound) {
  Context context(kOneFits, {});
  EXPECT_EQ(context.offer({{1, 0, 0, 1}}), 2);
  EXPECT_EQ(context.offer({{0, 0, 0, 1}}), 5);
  context.raise_bound(1);
  context.raise_bound(0);
  const Result result = context.finish();
  EXPECT_EQ(result.objective, 2);
  EXPECT_EQ(result.bound, 1);
  EXPECT_FALSE(result.optimal());
}

TEST(Context, CatchesAFalseClaim) {
  expect_error(ErrorCode::internal, "claimed the objective 2", [] {
    Context(kOneFits, {}).proved({{0, 0, 0, 1}}, 2);
  });
  expect_error(ErrorCode::internal, "claimed the bound 3", [] {
    Context context(kOneFits, {});
    context.offer({{1, 0, 0, 1}});
    context.raise_bound(3);
    context.finish();
  });
}

TEST(Context, HoldsAComputationToItsLimits) {
  Context context(kOneFits, {.time_limit_ms = 0, .memory_limit_mb = 1});
  expect_error(ErrorCode::too_large, "MB", [&] { context.reserve(3e6); });
  EXPECT_THROW(context.tick(1'000'000'000), Interrupted);
}

TEST(Context, ReportsEachScheduleOnce) {
  std::vector<bool> fresh;
  Context context(kOneFits,
                  {.on_progress = [&](const Progress& now) { fresh.push_back(now.new_schedule); }});
  context.report_now();
  context.report_now();
  EXPECT_EQ(fresh, (std::vector<bool>{true, false}));
}

}  // namespace
}  // namespace tardy::testing
