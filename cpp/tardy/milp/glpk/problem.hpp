/// A GLPK problem that is silent, keeps to the memory limit, and survives GLPK's aborts.
#pragma once

#include <glpk.h>

#include <csetjmp>

#include "tardy/milp/model.hpp"

namespace tardy::milp {

/// GLPK has one environment per thread, so a thread holds at most one of these at a time.
class Problem {
 public:
  explicit Problem(Monitor& monitor) noexcept : monitor_(monitor) {}
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;
  ~Problem() { release(); }

  /// Null before `load`, and after an abort.
  glp_prob* get() const noexcept { return problem_; }

  /// Starts afresh with the model's matrix, all bounds and costs still to be set. With `slacks`,
  /// each row's left side also gets a column, after the variables, and the row says that the two
  /// are equal. False after an abort.
  bool load(const Model& model, bool slacks);

  /// Runs `calls`, and returns false if GLPK aborted in it, which destroys the problem. Every
  /// call that can allocate or fail belongs in one. An abort leaves by longjmp, so `calls` must
  /// not throw, nor hold anything with a destructor while it is inside GLPK.
  template <class Calls>
  bool guarded(const Calls& calls) {
    return run([](const void* state) { (*static_cast<const Calls*>(state))(); }, &calls);
  }

  /// Throws too-large if the last abort was for want of memory.
  void throw_if_out_of_memory() const;

  /// The time left, as GLPK's `tm_lim`.
  int time_limit() const noexcept;

  /// The most that GLPK has held since `load`.
  double peak_bytes() const noexcept;

 private:
  bool run(void (*calls)(const void*), const void* state);
  void create();
  void release() noexcept;
  static void on_error(void* self);
  static int on_output(void* self, const char* line);

  Monitor& monitor_;
  glp_prob* problem_ = nullptr;
  std::jmp_buf escape_ = {};
  bool has_environment_ = false;
  bool owns_environment_ = false;
  bool out_of_memory_ = false;
  int warnings_ = 0;
};

/// Sets a column's bounds, which may be equal. Columns count from 0 here and from 1 in GLPK.
void set_bounds(glp_prob* problem, int column, double lower, double upper);

/// Simplex options whose iteration limit no sound solve reaches, so that none can hang.
glp_smcp simplex_options(const Problem& problem);

}  // namespace tardy::milp
