#include "tardy/trace/step.hpp"

namespace tardy {

void Step::mark(Role role, std::string_view panel, Index row, Index column) {
  marks.push_back({{std::string(panel), row, column}, role});
}

void Step::derive(CellAddress target, Derivation how, int winner) {
  marks.push_back({std::move(target), Role::written});
  for (int option = 0; option < static_cast<int>(how.options.size()); ++option) {
    for (const Term& term : how.options[option]) {
      if (!term.cell) continue;
      marks.push_back({*term.cell, Role::read});
      if (option == winner) marks.push_back({*term.cell, Role::winner});
    }
  }
  derivation = std::move(how);
}

}  // namespace tardy
