/// Vectors of machine loads, each packed into one exponent.
///
/// The loads are the digits of a number. The base is more than twice the greatest load, so adding
/// two vectors never carries, and a product in m variables becomes a product in one. With one
/// machine the exponent is simply the load.
#pragma once

#include <string>

#include "tardy/convolution/bit_set.hpp"

namespace tardy {

class LoadSpace {
 public:
  /// For loads up to `horizon`. Check `size` against the memory limit first.
  LoadSpace(int machines, Time horizon) noexcept : machines_(machines), base_(2 * horizon + 1) {}

  int machines() const noexcept { return machines_; }

  /// The size of a set in which no machine's load exceeds `load`.
  double size(Time load) const noexcept;

  /// The vector with `load` on one machine and nothing on the others.
  Index packed(int machine, Time load) const noexcept;
  Time total(Index packed) const noexcept;

  /// Removes the vectors in which some load exceeds `limit`.
  void cut(BitSet& set, Time limit) const;

  /// "7" for one machine, "(7, 2)" for two.
  std::string label(Index packed) const;
  /// "{0, 2, 5}", with an ellipsis if there are many.
  std::string label(const BitSet& set) const;
  /// "1 + z^2 + z^5", likewise.
  static std::string polynomial(const BitSet& set);

 private:
  bool fits(Index packed, Time limit) const noexcept;

  int machines_;
  Index base_;
};

}  // namespace tardy
