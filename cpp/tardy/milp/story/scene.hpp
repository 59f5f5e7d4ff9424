/// What the panels of a MILP show at one step.
#pragma once

#include "tardy/milp/search.hpp"

namespace tardy::milp {

/// A step's description moves the cursors here, and the panels then read them.
struct Scene {
  static constexpr Index kValueColumn = 2;    ///< In the panel "variables".
  static constexpr Index kRelaxedColumn = 1;  ///< These two are in the panel "tree".
  static constexpr Index kFoundColumn = 2;

  const Formulation& formulation;
  const Outcome& outcome;
  Index types_shown = 0;
  Index variables_shown = 0;
  Index formulas_shown = 0;         ///< The objective is the first.
  std::vector<double> values = {};  ///< The current point. Empty if there is none.
  std::vector<Count> early = {};    ///< By type, as far as the way back has come.
  int event = 0;                    ///< The latest event of the search.
  Index step_of_event_0 = 0;
  /// The story leaves out variable 0 unless the objective has a use for it.
  int first_variable = formulation.model.objective()[0].variable == 0 ? 0 : 1;

  const Model& model() const noexcept { return formulation.model; }

  CellAddress value_cell(int variable) const;
  void mark_value(Step& step, Role role, int variable) const;

  Panel types_panel() const;
  Panel variables_panel() const;
  Panel model_panel() const;
  Panel tree_panel() const;

  /// Shows the point that the log keeps at `place`, or none for -1.
  void show_logged_point(int place);

  std::string name(int variable) const;
  std::string meaning(int variable) const;
  /// "A, 3 × B".
  std::string job_list(std::span<const Task> tasks) const;
  /// "x_1 ≤ 2".
  std::string condition(const LoggedNode& node) const;
};

/// "p", "d", "w" or "r".
const char* letter_of(Field field) noexcept;
/// "length", "due date", "weight" or "release date".
const char* noun_of(Field field) noexcept;

}  // namespace tardy::milp
