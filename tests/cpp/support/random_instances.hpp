/// Seeded instances for tests, rich in edge cases.
#pragma once

#include <cstdint>
#include <random>

#include "tardy/model/instance.hpp"

namespace tardy::testing {

/// The same numbers on every platform, which the standard's distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool one_in(int chances) { return between(1, chances) == 1; }

 private:
  std::mt19937_64 engine_;
};

struct Size {
  int copies = 7;  ///< At most, over all jobs.
  Time max_p = 6;
  Weight max_w = 9;
  int max_machines = 3;
};

/// An instance that meets an algorithm's `needs` and is otherwise as general as they allow, with
/// zero times, zero weights, ties, counts and jobs that cannot be early now and then.
Instance random_instance(Random& random, unsigned needs, const Size& size = {});

/// The instance as JSON, for a failure message.
std::string to_json(const Instance& instance);

}  // namespace tardy::testing
