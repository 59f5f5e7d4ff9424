#include "tardy/milp/glpk/problem.hpp"

#include <algorithm>
#include <climits>
#include <cstring>

#include "tardy/model/error.hpp"

namespace tardy::milp {
namespace {

/// GLPK can repeat "numerical instability" for ever, in places that have no iteration limit.
constexpr int kMostWarnings = 200;

int clamped_to_int(double value) noexcept {
  return static_cast<int>(std::clamp<double>(value, 1, INT_MAX));
}

}  // namespace

void Problem::on_error(void* self) { std::longjmp(static_cast<Problem*>(self)->escape_, 1); }

int Problem::on_output(void* self, const char* line) {
  auto& problem = *static_cast<Problem*>(self);
  if (std::strstr(line, "memory") != nullptr) problem.out_of_memory_ = true;
  if (++problem.warnings_ > kMostWarnings) on_error(self);
  return 1;
}

bool Problem::run(void (*calls)(const void*), const void* state) {
  warnings_ = 0;
  out_of_memory_ = false;
  if (setjmp(escape_) == 0) {
    calls(state);
    return true;
  }
  // Nothing in GLPK's state can be relied on now. This frees all of it.
  glp_free_env();
  problem_ = nullptr;
  has_environment_ = false;
  return false;
}

void Problem::create() {
  owns_environment_ = glp_init_env() == 0;
  has_environment_ = true;
  glp_term_hook(on_output, this);
  glp_error_hook(on_error, this);
  glp_mem_limit(clamped_to_int(monitor_.memory_limit_bytes() / (1 << 20)));
  problem_ = glp_create_prob();
}

void Problem::release() noexcept {
  if (!has_environment_) return;
  if (owns_environment_) {
    glp_free_env();
  } else {
    // The program that links this library uses GLPK too.
    glp_delete_prob(problem_);
    glp_term_hook(nullptr, nullptr);
    glp_error_hook(nullptr, nullptr);
    glp_mem_limit(INT_MAX);
  }
  problem_ = nullptr;
  has_environment_ = false;
}

bool Problem::load(const Model& model, bool slacks) {
  release();
  bool loaded = guarded([&] {
    create();
    glp_add_rows(problem_, model.height());
    glp_add_cols(problem_, model.width() + (slacks ? model.height() : 0));
  });
  std::vector<int> columns(model.width() + 2);
  std::vector<double> values(model.width() + 2);
  for (int row = 0; loaded && row < model.height(); ++row) {
    int size = 0;
    for (const auto& [variable, coefficient] : model.rows()[row].entries) {
      columns[++size] = variable + 1;
      values[size] = static_cast<double>(coefficient);
    }
    if (slacks) {
      columns[++size] = model.width() + row + 1;
      values[size] = -1;
    }
    loaded = guarded([&] {
      glp_set_mat_row(problem_, row + 1, size, columns.data(), values.data());
      if (slacks) glp_set_row_bnds(problem_, row + 1, GLP_FX, 0, 0);
    });
    monitor_.tick(16 * size);
  }
  return loaded;
}

void Problem::throw_if_out_of_memory() const {
  if (!out_of_memory_) return;
  throw Error(ErrorCode::too_large, text("GLPK needs more than {} of memory for this model.",
                                         byte_size(monitor_.memory_limit_bytes())));
}

int Problem::time_limit() const noexcept {
  // GLPK stops up to a millisecond early, and has to stop after the monitor's clock runs out.
  return clamped_to_int(monitor_.remaining_ms() + 5);
}

double Problem::peak_bytes() const noexcept {
  std::size_t peak = 0;
  if (has_environment_) glp_mem_usage(nullptr, nullptr, nullptr, &peak);
  return static_cast<double>(peak);
}

void set_bounds(glp_prob* problem, int column, double lower, double upper) {
  glp_set_col_bnds(problem, column + 1, lower < upper ? GLP_DB : GLP_FX, lower, upper);
}

glp_smcp simplex_options(const Problem& problem) {
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_OFF;
  options.meth = GLP_DUAL;
  options.r_test = GLP_RT_FLIP;
  options.it_lim = 1000 + 10 * (glp_get_num_rows(problem.get()) + glp_get_num_cols(problem.get()));
  options.tm_lim = problem.time_limit();
  return options;
}

}  // namespace tardy::milp
