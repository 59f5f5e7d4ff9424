#include <glpk.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <fstream>

#include "support/exhaustive.hpp"
#include "support/random_instances.hpp"
#include "tardy/solvers/catalogue.hpp"
#include "tardy/solvers/model_text.hpp"

namespace tardy::testing {
namespace {

using milp::Format;

/// What GLPK makes of the text on its own, or -1 if it cannot read or solve it.
Weight optimum_of(const std::string& model, Format format) {
  const std::string path = text("{}tardy-model-{}", ::testing::TempDir(), getpid());
  std::ofstream(path) << model;
  glp_term_out(GLP_OFF);
  glp_prob* problem = glp_create_prob();
  glp_iocp options;
  glp_init_iocp(&options);
  options.presolve = GLP_ON;
  const int unread = format == Format::lp
                         ? glp_read_lp(problem, nullptr, path.c_str())
                         : glp_read_mps(problem, GLP_MPS_FILE, nullptr, path.c_str());
  const bool solved =
      unread == 0 && glp_intopt(problem, &options) == 0 && glp_mip_status(problem) == GLP_OPT;
  const Weight optimum = solved ? std::llround(glp_mip_obj_val(problem)) : -1;
  glp_free_env();
  std::remove(path.c_str());
  return optimum;
}

TEST(MilpExport, GlpkReadsEveryModelBackToTheSameOptimum) {
  int models = 0;
  for (const Algorithm* algorithm : catalogue()) {
    if (algorithm->model == nullptr) continue;
    ++models;
    Random random(1);
    for (int round = 0; round < 40 && !HasFailure(); ++round) {
      const Size size{.copies = round == 0 ? 0 : 6};
      const Instance instance = random_instance(random, algorithm->needs, size);
      for (const Format format : {Format::lp, Format::mps}) {
        const std::string model =
            model_text(instance, {.algorithm = std::string(algorithm->id)}, format);
        EXPECT_EQ(optimum_of(model, format), exhaustive_optimum(instance)) << model;
      }
    }
  }
  EXPECT_EQ(models, 7);
}

TEST(MilpExport, WritesLargeNumbersExactly) {
  const Instance instance{.jobs = {{3, 4'000'000'000'000'001, 1, 0, 1'000'000'000'000'001},
                                   {2, 4'000'000'000'000'001, 1, 0, 999'999'999'999'999}}};
  for (const Format format : {Format::lp, Format::mps}) {
    const std::string model = model_text(instance, {.algorithm = "milp-due-time"}, format);
    EXPECT_NE(model.find(" 1000000000000001\n"), std::string::npos) << model;
  }
}

}  // namespace
}  // namespace tardy::testing
