#include "tardy/milp/export.hpp"

namespace tardy::milp {
namespace {

std::string legend(const Model& model, std::string_view comment) {
  std::string out =
      text("{} Written by Tardy Lab. The optimum is the instance's objective.\n", comment);
  for (const Variable& variable : model.variables()) {
    out += text("{} {}: {}\n", comment, variable.name.str(),
                meaning_text(variable, text("job {}", variable.job + 1)));
  }
  for (const Row& row : model.rows()) {
    out += text("{} {}: {}\n", comment, row.name.str(), row.meaning.str());
  }
  return out;
}

std::string lp_text(const Model& model, std::span<const Row> rows) {
  constexpr std::string_view kWrap = "\n   ";
  std::string out = text("{}Minimize\n objective: {}\nSubject To\n", legend(model, "\\"),
                         sum_text(model, model.objective(), kWrap));
  for (const Row& row : rows) out += text(" {}\n", row_text(model, row, kWrap));
  out += "Bounds\n";
  std::string integers;
  for (const Variable& variable : model.variables()) {
    const std::string name = variable.name.str();
    out += variable.is_fixed() ? text(" {} = {}\n", name, variable.lower)
                               : text(" {} <= {} <= {}\n", variable.lower, name, variable.upper);
    if (variable.is_integer()) integers += text(" {}\n", name);
  }
  if (!integers.empty()) out += "General\n" + integers;
  return out + "End\n";
}

std::string mps_text(const Model& model, std::span<const Row> rows) {
  constexpr std::string_view kSenses[] = {"L", "G", "E"};
  std::string out = legend(model, "*") + "NAME tardy\nROWS\n N objective\n";
  std::vector<std::string> columns(model.width());
  std::string limits;
  for (const Row& row : rows) {
    const std::string name = row.name.str();
    out += text(" {} {}\n", kSenses[static_cast<int>(row.sense)], name);
    limits += text(" limits {} {}\n", name, row.limit);
    for (const auto& [variable, coefficient] : row.entries) {
      columns[variable] +=
          text(" {} {} {}\n", model.variables()[variable].name.str(), name, coefficient);
    }
  }

  out += "COLUMNS\n";
  std::string bounds;
  for (int index = 0; index < model.width(); ++index) {
    const Variable& variable = model.variables()[index];
    const std::string name = variable.name.str();
    out += text(variable.is_integer()
                    ? " marker 'MARKER' 'INTORG'\n {} objective {}\n{} marker 'MARKER' 'INTEND'\n"
                    : " {} objective {}\n{}",
                name, variable.cost, columns[index]);
    bounds +=
        text(variable.is_fixed() ? " FX bounds {} {}\n" : " LO bounds {} {}\n UP bounds {} {}\n",
             name, variable.lower, name, variable.upper);
  }
  return text("{}RHS\n{}BOUNDS\n{}ENDATA\n", out, limits, bounds);
}

}  // namespace

std::string export_model(const Model& model, Format format) {
  // Some readers refuse a model without rows.
  const Row trivial{{"constant"}, {{0, 1}}, Sense::equal, 1};
  const std::span<const Row> rows =
      model.rows().empty() ? std::span(&trivial, 1) : std::span(model.rows());
  return format == Format::lp ? lp_text(model, rows) : mps_text(model, rows);
}

}  // namespace tardy::milp
