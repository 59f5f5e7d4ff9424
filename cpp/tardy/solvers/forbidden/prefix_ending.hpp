/// The last step of `forbidden-prefix`: k + 1 jobs of distinct lengths, over k instants.
#pragma once

#include "tardy/run/monitor.hpp"
#include "tardy/solvers/forbidden/prefix.hpp"

namespace tardy {

/// Appends one job of each of the groups, which are given longest first and outnumber the instants
/// ahead, so that none ends on such an instant.
void order_distinct_jobs(Prefix& prefix, std::vector<int> groups, Monitor& monitor);

}  // namespace tardy
