/// The checks that every algorithm and every trace has to pass.
#pragma once

#include <string>

#include "support/random_instances.hpp"
#include "tardy/solve.hpp"
#include "tardy/trace/replay.hpp"

namespace tardy::testing {

Result solve_with(const std::string& algorithm, const Instance& instance, Options options = {});

/// Expects a proved result equal to exhaustive search, on `rounds` seeded instances.
void expect_matches_exhaustive(const std::string& algorithm, int rounds, const Size& size = {},
                               const Options& options = {});

/// Looks at the steps, all of them up to `most` and otherwise a spread. Expects captions, lines,
/// marks and stages in range, written values that follow from the cells read, origins that point
/// at the step that wrote them, and the same frame however it is reached.
void expect_sound_trace(Replay& replay, Index most = 150);

}  // namespace tardy::testing
