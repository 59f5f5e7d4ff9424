#pragma once

#include "tardy/solvers/search/time_prices.hpp"

namespace tardy::search {

/// A first plan: what the relaxation keeps, dispatched by due date, less whatever would end late.
Plan dispatch(const Problem& problem, const Prices& prices);

}  // namespace tardy::search
