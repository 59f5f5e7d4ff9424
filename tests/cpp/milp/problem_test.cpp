#include "tardy/milp/glpk/problem.hpp"

#include <gtest/gtest.h>

#include "milp/bare_model.hpp"
#include "tardy/model/error.hpp"

namespace tardy::testing {
namespace {

/// A dense covering model with `side` variables and rows.
void fill_densely(BareModel& bare, int side) {
  Random random(1);
  for (int variable = 0; variable < side; ++variable) bare.add_integer(9, random.between(90, 99));
  for (int row = 0; row < side; ++row) {
    milp::Entries entries;
    for (int variable = 1; variable <= side; ++variable) {
      entries.push_back({variable, random.between(1, 1000)});
    }
    bare.add_row(entries, milp::Sense::at_least, 99'999);
  }
}

void expect_next_solve_works() {
  BareModel bare;
  bare.add_row({{bare.add_integer(9, 3), 2}}, milp::Sense::at_least, 5);
  EXPECT_EQ(bare.search().cost, 9);
}

TEST(GlpkProblem, SurvivesAnAbortInSilence) {
  BareModel bare;
  fill_densely(bare, 20);
  Monitor monitor({});
  {
    milp::Problem problem(monitor);
    ASSERT_TRUE(problem.load(bare.model, false));
    ::testing::internal::CaptureStdout();
    EXPECT_FALSE(problem.guarded([&] { glp_set_obj_coef(problem.get(), 999, 1); }));
    EXPECT_EQ(::testing::internal::GetCapturedStdout(), "");
    EXPECT_EQ(problem.get(), nullptr);
    EXPECT_NO_THROW(problem.throw_if_out_of_memory());
    ASSERT_TRUE(problem.load(bare.model, false));
    EXPECT_EQ(glp_get_num_rows(problem.get()), 20);
  }
  expect_next_solve_works();
}

TEST(GlpkProblem, TurnsAnAbortForMemoryIntoTooLarge) {
  BareModel bare;
  fill_densely(bare, 200);
  try {
    bare.search({.memory_limit_mb = 1});
    ADD_FAILURE() << "The model fitted.";
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), ErrorCode::too_large);
    EXPECT_STREQ(error.what(), "GLPK needs more than 1 MB of memory for this model.");
  }
  expect_next_solve_works();
}

TEST(GlpkProblem, PassesTheTimeLimitIntoTheSimplex) {
  BareModel bare;
  fill_densely(bare, 400);
  Monitor patient({});
  milp::Problem problem(patient);
  ASSERT_TRUE(problem.load(bare.model, false));
  for (int variable = 1; variable < bare.model.width(); ++variable) {
    milp::set_bounds(problem.get(), variable, 0, 9);
    glp_set_obj_coef(problem.get(), variable + 1, 1);
    glp_set_row_bnds(problem.get(), variable, GLP_LO, 99'999, 0);
  }
  glp_smcp options = milp::simplex_options(problem);
  EXPECT_LE(options.tm_lim, 60'005);
  Monitor expired({.time_limit_ms = -10});
  options.tm_lim = milp::Problem(expired).time_limit();
  EXPECT_EQ(glp_simplex(problem.get(), &options), GLP_ETMLIM);
}

TEST(GlpkProblem, LeavesTheProgramsOwnGlpkProblemsAlone) {
  glp_prob* own = glp_create_prob();
  glp_add_rows(own, 3);
  expect_next_solve_works();
  EXPECT_EQ(glp_get_num_rows(own), 3);
  glp_free_env();
}

}  // namespace
}  // namespace tardy::testing
