#pragma once

#include <string>
#include <vector>

#include "tardy/model/instance.hpp"

namespace tardy::testing {

struct Case {
  std::string name;
  Weight optimum = 0;
  Instance instance;
};

/// The instances of tests/cases, with their optima.
const std::vector<Case>& known_cases();

}  // namespace tardy::testing
