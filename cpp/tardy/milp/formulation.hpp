/// What a MILP algorithm supplies: its model of an instance, and the way back to a schedule.
#pragma once

#include <optional>

#include "tardy/milp/job_types.hpp"
#include "tardy/milp/model.hpp"

namespace tardy::milp {

/// The words that the shared narration takes from an algorithm.
struct Script {
  /// Line 0 forms the types, line 1 names the variables and line 2 the objective. The rows follow,
  /// and the last three lines solve, round and build the schedule.
  std::span<const std::string_view> pseudocode;
  std::string_view rounding;      ///< How the integers settle the continuous variables.
  std::string_view ordering;      ///< How the solution becomes a schedule.
  std::string_view opening = {};  ///< Explains any terms of its own, in the first step.
};

class Formulation {
 public:
  Formulation(const Formulation&) = delete;
  Formulation& operator=(const Formulation&) = delete;
  virtual ~Formulation();

  /// Keeps the decisions in `point`, which lie within their bounds, and gives the variables that
  /// follow from them their best integer values. False if it sees that none exist; the caller
  /// checks the result against the model anyway.
  virtual bool complete(Point& point) const = 0;

  /// The schedule for a point that the model admits, in the time of the instance as given.
  Schedule schedule(const Point& point) const;

  /// A table that helps to read the model, if it has one.
  virtual std::optional<Panel> legend() const { return std::nullopt; }

  const Instance& instance;
  const Script& script;
  bool is_mirrored = false;
  JobTypes types;
  Model model;

 protected:
  /// For a due-date problem. Settles the jobs that need no decision, and leaves the rest in
  /// `tasks_`, with time running backwards if `mirror` is set.
  Formulation(const Instance& given, const Script& words, Monitor* monitor, bool mirror = false);

  /// For any other problem.
  Formulation(const Instance& given, const Script& words, Model start);

  /// The schedule of the early jobs, in the model's own time.
  virtual Schedule runs(const Point& point) const = 0;

  /// Adds a variable that costs nothing.
  int add_variable(const Phrase& name, Kind kind, std::int64_t lower, std::int64_t upper,
                   const Phrase& meaning);

  /// Adds a row that `settle` meets by raising the variable of its first entry.
  void add_defining_row(Row row);

  /// Gives each variable with defining rows the least value that meets them, in the order of the
  /// rows. False if that is above its bound.
  bool settle(Point& point) const noexcept;

  /// Adds `y_t`, the tardy jobs of a type whose jobs all weigh the same.
  int add_tardy_count(int type, Kind kind);

  /// Adds a variable `u_j` for the tardy copies of each member of the type, at its weight, and
  /// the row that makes those and `early` add up to the type. Returns the first of the variables.
  int add_tardy_members(int type, int early, int line);

  /// Adds `z_t`, the early jobs of the type, then its members' variables `u_j`, and their rows.
  /// `placed` has a free first entry, and then minus each variable that places the type's jobs.
  int add_early_total(int type, Kind kind, Entries placed, int line);

  /// Gives the variables `u_j` their values: the `early` preferred copies are not tardy.
  void set_tardy_members(int type, Count early, int first, Point& point) const noexcept;

  /// The row that makes the entries add up to the size of the type.
  Row type_row(int type, Entries entries, int line) const;

  /// Adds the row that lets `work`, the time of the early jobs due by `due`, fit before it.
  void add_due_row(Time due, const Entries& work, int line);

  std::vector<Task> tasks_;

 private:
  std::vector<int> defining_rows_;
};

}  // namespace tardy::milp
