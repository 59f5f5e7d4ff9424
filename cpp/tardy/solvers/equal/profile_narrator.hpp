/// Tells the story of `equal-dp`: one step a cell, with the cell's profiles drawn on the machines.
#pragma once

#include "tardy/solvers/equal/profile_table.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy {

class ProfileNarrator {
 public:
  ProfileNarrator(const Instance& instance, const ProfileTable& table, Tracer trace);

  Panel table_panel() const;
  /// The gap of the current cell, and where its job goes.
  Panel profile_panel() const;

  void narrate_filling();
  void narrate_traceback(std::span<const Visit> visits);
  static void mark_path(std::span<const Visit> visits, Step& step);

 private:
  std::string gap_name(int gap) const;
  std::string cell_name(Index row, int gap) const;
  std::string job(Index row) const;
  void describe_cell(Step& step) const;
  void describe_visit(Step& step) const;

  const Instance& instance_;
  const ProfileTable& table_;
  Tracer trace_;
  std::vector<Index> first_steps_;  ///< By row, and one more for the end.
  Index last_written_ = -1;         ///< The step that wrote the newest cell on show.
  Visit current_{0, 0, {-1}};
};

}  // namespace tardy
