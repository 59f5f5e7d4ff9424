/// A Gantt chart that also holds what is not a job: idle time, or time that is spoken for.
#pragma once

#include "tardy/trace/panel.hpp"

namespace tardy {

/// A run of a job, or with `run.job` -1 a labelled stretch of `length`.
struct Bar {
  Run run;
  Time length = 0;
  std::string label = {};
};

/// As `gantt_panel`, with the same id.
Panel bars_panel(const Instance& instance, std::vector<Bar> bars, std::string title);

}  // namespace tardy
