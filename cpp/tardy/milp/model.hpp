/// A mixed-integer linear program that minimises, with integer data and bounded variables.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tardy/run/monitor.hpp"

namespace tardy::milp {

/// Holds any sum of coefficients times values exactly.
using Wide = __int128;

/// An integer value for each variable.
using Point = std::vector<std::int64_t>;

/// A literal with `{}` slots and the numbers for them. Names and explanations are made of these
/// alone, so nothing that a user typed can reach an exported file.
struct Phrase {
  std::string_view pattern;
  std::array<std::int64_t, 4> numbers = {};

  std::string str() const;
};

enum class Kind {
  continuous,
  integer,
  leading,  ///< An integer that the search branches on before the others.
};

struct Variable {
  Phrase name;
  Kind kind = Kind::continuous;
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  std::int64_t cost = 0;  ///< Its coefficient in the objective. Never negative.
  Phrase meaning;         ///< A noun phrase, such as "the early jobs of type 2".
  int job = -1;           ///< The job that it is about, if any. Its name ends `meaning`.
  std::vector<std::int64_t> dates = {};  ///< A list that ends `meaning`, if any.

  bool is_integer() const noexcept { return kind != Kind::continuous; }
  bool is_fixed() const noexcept { return lower == upper; }
};

struct Entry {
  int variable = 0;
  std::int64_t coefficient = 1;
};

using Entries = std::vector<Entry>;

enum class Sense { at_most, at_least, equal };

struct Row {
  Phrase name;
  Entries entries;  ///< No variable twice.
  Sense sense = Sense::at_most;
  std::int64_t limit = 0;
  int line = 0;    ///< In the algorithm's pseudocode.
  Phrase meaning;  ///< A sentence.
};

struct Range {
  Wide lower = 0;
  Wide upper = 0;
};

/// Every model promises that some optimal solution is integral in its continuous variables too.
class Model {
 public:
  /// Variable 0 is fixed at 1 and carries the objective's constant, since the file formats do not
  /// agree on how to write one. Building ticks `monitor`, if there is one, and reserves memory.
  explicit Model(Variable constant, Monitor* monitor = nullptr);

  int add_variable(Variable variable);

  /// Drops zero coefficients, and the whole row if no values within the bounds can break it.
  void add_row(Row row);

  /// Adds an inequality that holds only while the binary `flag` equals `when`, with the least
  /// big M that the bounds allow.
  void add_row_if(int flag, bool when, Row row);

  const std::vector<Variable>& variables() const noexcept { return variables_; }
  const std::vector<Row>& rows() const noexcept { return rows_; }
  int width() const noexcept { return static_cast<int>(variables_.size()); }
  int height() const noexcept { return static_cast<int>(rows_.size()); }
  std::int64_t entry_count() const noexcept { return entry_count_; }

  /// The memory that the model and GLPK's copies of it take.
  double bytes() const noexcept;

  /// The least and the greatest sum within the variables' bounds.
  Range range(std::span<const Entry> entries) const noexcept;

  Entries objective() const;
  Point lower_bounds() const;
  Wide cost(const Point& point) const noexcept;

  /// Whether every bound and every row holds, exactly.
  bool admits(const Point& point) const noexcept;

 private:
  void account(std::int64_t work);

  std::vector<Variable> variables_;
  std::vector<Row> rows_;
  std::int64_t entry_count_ = 0;
  Monitor* monitor_;
};

double model_bytes(double variables, double rows, double entries) noexcept;

Wide activity(std::span<const Entry> entries, const Point& point) noexcept;

/// "3 x_1 - y_2", with `gap` after every eighth term to wrap a long sum.
std::string sum_text(const Model& model, std::span<const Entry> entries, std::string_view gap = "");

/// "due_7: 3 x_1 - y_2 <= 7".
std::string row_text(const Model& model, const Row& row, std::string_view gap = "");

/// What the variable stands for, with `job` as the name of its job.
std::string meaning_text(const Variable& variable, std::string_view job);

}  // namespace tardy::milp
