/// What a MILP's catalogue entry is made of.
#pragma once

#include <utility>

#include "tardy/milp/formulation.hpp"
#include "tardy/solvers/algorithm.hpp"

namespace tardy::milp {

/// Searches the model, tells the story, and ends the solve.
Result solve(const Formulation& formulation, Context& context);

/// For `Algorithm::solve`. `Method` is a Formulation made from an instance and a Monitor pointer.
template <class Method>
Result solve_by(const Instance& instance, Context& context) {
  return solve(Method(instance, &context), context);
}

/// For `Algorithm::model`.
template <class Method>
Model model_by(const Instance& instance) {
  Method method(instance, nullptr);
  return std::move(method.model);
}

/// A forecast of a model and its search.
struct Size {
  double variables = 0;
  double rows = 0;
  double entries = 0;
  double nodes = 0;
};

Cost cost_of(const Size& size) noexcept;

/// At most how many types the fields define.
double most_types(const Instance& instance, std::initializer_list<Field> fields);

/// How many of the rising `dates` lie in the window of a task, ends included, on average.
double dates_per_window(std::span<const Task> tasks, std::span<const Time> dates) noexcept;

}  // namespace tardy::milp
