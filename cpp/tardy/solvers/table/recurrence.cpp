#include "tardy/solvers/table/recurrence.hpp"

namespace tardy {

Schedule Recurrence::schedule(std::span<const Decision> early) const {
  std::vector<Task> chosen;
  chosen.reserve(early.size());
  for (const Decision& decision : early) chosen.push_back(tasks()[decision.row - 1]);
  return in_sequence(chosen);
}

std::string Recurrence::column_label(Index column) const { return text("{}", column); }

}  // namespace tardy
