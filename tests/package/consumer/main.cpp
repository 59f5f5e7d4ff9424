#include <iostream>

#include "tardy/solve.hpp"

int main() {
  tardy::Instance instance;
  instance.jobs = {{.p = 3, .d = 4, .w = 2}, {.p = 2, .d = 4, .w = 5}};
  const tardy::Result result = tardy::solve(instance, {.algorithm = "milp-due-time"});
  std::cout << result.objective << (result.optimal() ? " optimal" : " feasible") << '\n';
}
