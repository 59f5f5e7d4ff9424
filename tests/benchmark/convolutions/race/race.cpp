// What product.js calls: two random operands, and their product by either method.
#include <cmath>
#include <random>

#include "tardy/convolution/product.hpp"

extern "C" {
#include "kiss_product.h"
}

namespace {

struct Race {
  tardy::BitSet a;
  tardy::BitSet b;
  std::vector<std::uint32_t> by_library;
  std::vector<std::uint32_t> by_kiss;
};

Race& race() {
  static Race state;
  return state;
}

tardy::BitSet half_full_set(int size, std::mt19937& random) {
  tardy::BitSet set(size);
  for (int x = 0; x < size; ++x) {
    if (random() % 2 == 0) set.insert(x);
  }
  return set;
}

}  // namespace

extern "C" {

void prepare(int size) {
  std::mt19937 random(size);
  race() = {half_full_set(size, random), half_full_set(size, random), {}, {}};
  race().by_kiss.resize(2 * size - 1);
  kiss_prepare(size);
}

void by_library() {
  static tardy::Monitor monitor({.time_limit_ms = INFINITY});
  race().by_library = tardy::polynomial_product(race().a, race().b, monitor);
}

void by_kiss() { kiss_product(race().a.words(), race().b.words(), race().by_kiss.data()); }

bool products_agree() { return race().by_library == race().by_kiss; }
}
