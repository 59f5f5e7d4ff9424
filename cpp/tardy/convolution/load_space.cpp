#include "tardy/convolution/load_space.hpp"

#include <cmath>

namespace tardy {
namespace {

/// At most `most` members in words, of which the last is always the greatest.
std::string abridged(const BitSet& set, int most, const std::string& separator,
                     const std::function<std::string(Index)>& words) {
  const Index last = set.largest();
  if (last < 0) return {};
  std::string out;
  for (Index x = set.next(0); x < last; x = set.next(x + 1)) {
    if (--most == 0) return out.append("…").append(separator).append(words(last));
    out += words(x) + separator;
  }
  return out + words(last);
}

}  // namespace

double LoadSpace::size(Time load) const noexcept {
  double largest = 0;
  for (int machine = 0; machine < machines_ && std::isfinite(largest); ++machine) {
    largest = largest * static_cast<double>(base_) + static_cast<double>(load);
  }
  return largest + 1;
}

Index LoadSpace::packed(int machine, Time load) const noexcept {
  for (; machine > 0; --machine) load *= base_;
  return load;
}

Time LoadSpace::total(Index packed) const noexcept {
  Time sum = 0;
  for (; packed > 0; packed /= base_) sum += packed % base_;
  return sum;
}

bool LoadSpace::fits(Index packed, Time limit) const noexcept {
  for (; packed > 0; packed /= base_) {
    if (packed % base_ > limit) return false;
  }
  return true;
}

void LoadSpace::cut(BitSet& set, Time limit) const {
  // The vectors of a row differ in the first machine's load alone.
  for (Index row = 0; row < set.size(); row += base_) {
    set.erase(fits(row, limit) ? row + limit + 1 : row, row + base_);
  }
  set.shrink();
}

std::string LoadSpace::label(Index packed) const {
  if (machines_ == 1) return text("{}", packed);
  std::vector<Time> loads(machines_);
  for (Time& load : loads) {
    load = packed % base_;
    packed /= base_;
  }
  return text("({})", join(loads));
}

std::string LoadSpace::label(const BitSet& set) const {
  const auto member = [this](Index x) { return label(x); };
  return "{" + abridged(set, machines_ == 1 ? 12 : 6, ", ", member) + "}";
}

std::string LoadSpace::polynomial(const BitSet& set) {
  return abridged(set, 5, " + ", [](Index x) { return x == 0 ? "1" : text("z^{}", x); });
}

}  // namespace tardy
