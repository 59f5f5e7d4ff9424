#include "tardy/milp/glpk/simplex.hpp"

#include <algorithm>
#include <cmath>

namespace tardy::milp {
namespace {

double power_of_two(double value) noexcept { return std::ldexp(1.0, std::ilogb(value)); }

/// A unit for each subject that brings the coefficients close to 1: each row, and then each
/// variable, is divided by the geometric mean of its extremes.
std::vector<double> units_of(const Model& model, Monitor& monitor) {
  std::vector<double> units(model.width() + model.height(), 1);
  std::vector<double> least(model.width());
  std::vector<double> most(model.width());
  for (int round = 0; round < 3; ++round) {
    std::fill(least.begin(), least.end(), INFINITY);
    std::fill(most.begin(), most.end(), 0);
    for (int row = 0; row < model.height(); ++row) {
      const Entries& entries = model.rows()[row].entries;
      double low = INFINITY;
      double high = 0;
      for (const auto& [variable, coefficient] : entries) {
        const double size = std::abs(static_cast<double>(coefficient)) * units[variable];
        low = std::min(low, size);
        high = std::max(high, size);
      }
      const double unit = units[model.width() + row] = power_of_two(std::sqrt(low * high));
      for (const auto& [variable, coefficient] : entries) {
        const double size = std::abs(static_cast<double>(coefficient)) / unit;
        least[variable] = std::min(least[variable], size);
        most[variable] = std::max(most[variable], size);
      }
      monitor.tick(static_cast<std::int64_t>(entries.size()));
    }
    for (int variable = 0; variable < model.width(); ++variable) {
      if (most[variable] > 0) {
        units[variable] = power_of_two(1 / std::sqrt(least[variable] * most[variable]));
      }
    }
  }
  // The finest unit is 1, so that a window of so many units always holds many integers.
  const double smallest = *std::min_element(units.begin(), units.end());
  for (double& unit : units) unit /= smallest;
  return units;
}

}  // namespace

Simplex::Simplex(const Model& model, Monitor& monitor)
    : columns(model.width() + model.height()),
      model_(model),
      monitor_(monitor),
      problem_(monitor),
      units_(units_of(model, monitor)),
      work_(model.height() + 1) {}

void Simplex::load() {
  if (!problem_.load(model_, true)) return;
  problem_.guarded([&] {
    for (int subject = 0; subject < static_cast<int>(columns.size()); ++subject) {
      glp_set_sjj(problem_.get(), subject + 1, units_[subject]);
    }
    for (int row = 0; row < model_.height(); ++row) {
      glp_set_rii(problem_.get(), row + 1, 1 / units_[model_.width() + row]);
    }
    reset_basis();
  });
}

void Simplex::reset_basis() {
  for (int subject = 0; subject < static_cast<int>(columns.size()); ++subject) {
    glp_set_col_stat(problem_.get(), subject + 1, subject < model_.width() ? GLP_NL : GLP_BS);
  }
  for (int row = 0; row < model_.height(); ++row) glp_set_row_stat(problem_.get(), row + 1, GLP_NS);
}

Simplex::Status Simplex::solve() {
  for (const bool afresh : {false, true}) {
    if (problem_.get() == nullptr) load();
    const Status status = problem_.get() != nullptr ? attempt(afresh) : Status::failed;
    monitor_.tick(1000 + 16 * model_.entry_count());
    if (status != Status::failed) return status;
    if (monitor_.look_at_clock()) throw Interrupted{};
    problem_.throw_if_out_of_memory();
  }
  return Status::failed;
}

Simplex::Status Simplex::attempt(bool afresh) {
  glp_prob* problem = problem_.get();
  const auto size = static_cast<int>(columns.size());
  int result = GLP_EFAIL;
  const bool ran = problem_.guarded([&] {
    for (int subject = 0; subject < size; ++subject) {
      set_bounds(problem, subject, columns[subject].lower, columns[subject].upper);
      glp_set_obj_coef(problem, subject + 1, columns[subject].cost);
    }
    glp_smcp options = simplex_options(problem_);
    options.shift = GLP_OFF;
    if (afresh) {
      reset_basis();
      options.r_test = GLP_RT_HAR;
    }
    result = glp_simplex(problem, &options);
    if (result == 0 && glp_bf_exists(problem) == 0) result = glp_factorize(problem);
  });
  if (!ran || result != 0) return Status::failed;

  for (int subject = 0; subject < size; ++subject) {
    const int place = glp_get_col_stat(problem, subject + 1);
    Column& column = columns[subject];
    column.place = place == GLP_BS ? Place::basic : (place == GLP_NU ? Place::upper : Place::lower);
    column.value = glp_get_col_prim(problem, subject + 1);
    if (!std::isfinite(column.value)) return Status::failed;
  }
  if (glp_get_status(problem) == GLP_OPT) return Status::optimal;
  culprit_ = glp_get_unbnd_ray(problem) - model_.height() - 1;
  return glp_get_status(problem) == GLP_NOFEAS && culprit_ >= 0 ? Status::infeasible
                                                                : Status::failed;
}

std::span<const double> Simplex::price_changes(std::span<const double> reduced_costs) {
  glp_prob* problem = problem_.get();
  const bool ran = problem != nullptr && problem_.guarded([&] {
    for (int row = 1; row <= model_.height(); ++row) {
      // GLPK numbers its own row variables first. They are fixed, and stay out of the basis.
      const int subject = glp_get_bhead(problem, row) - model_.height() - 1;
      work_[row] = subject < 0 ? 0 : -reduced_costs[subject];
    }
    glp_btran(problem, work_.data());
  });
  if (!ran) std::fill(work_.begin(), work_.end(), 0);
  return std::span(work_).subspan(1);
}

}  // namespace tardy::milp
