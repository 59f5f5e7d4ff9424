/// One moment of a solver's work.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tardy/trace/panel.hpp"

namespace tardy {

/// Pseudocode. Two leading spaces are one level of indentation.
struct Listing {
  std::string_view title;
  std::span<const std::string_view> lines;
};

struct CellAddress {
  std::string panel;
  Index row = 0;
  Index column = 0;

  bool operator==(const CellAddress&) const = default;
};

enum class Role { written, read, winner, traceback, removed };

struct Mark {
  CellAddress cell;
  Role role = Role::read;
};

enum class Operator { min, max, sum, product };

/// The value of the cell, if there is one, plus a constant.
struct Term {
  std::optional<CellAddress> cell;
  double plus = 0;
};

/// How a written value follows from the cells read: `outer` over the options, where an option is
/// `inner` over its terms. The page's self-test and the trace tests both rely on it.
struct Derivation {
  Operator outer = Operator::min;
  Operator inner = Operator::sum;
  std::vector<std::vector<Term>> options = {};
};

struct Step {
  int line = 0;
  std::string caption;
  std::vector<Mark> marks;
  std::optional<Derivation> derivation;
  const Listing* code = nullptr;  ///< Null for the algorithm's own pseudocode.

  /// Sets the pseudocode line, counted from 0, and the sentence.
  template <class... Arguments>
  void say(int at_line, std::string_view pattern, const Arguments&... arguments) {
    line = at_line;
    caption = text(pattern, arguments...);
  }

  void mark(Role role, std::string_view panel, Index row, Index column = 0);

  /// Marks `target` as written, the cells of every option as read, and those of option `winner`
  /// (-1 for none) as winners.
  void derive(CellAddress target, Derivation how, int winner);
};

}  // namespace tardy
