/// What a caller passes to a solve, and what comes back.
#pragma once

#include <functional>
#include <string>

#include "tardy/model/schedule.hpp"

namespace tardy {

enum class ConvolutionMethod { fastest, paper, naive };

struct Stats {
  double ms = 0;
  double work = 0;          ///< The method's own basic operations.
  double memory_bytes = 0;  ///< The most that its tables took.
};

struct Result {
  Weight objective = 0;
  Weight bound = 0;       ///< A true lower bound.
  std::string algorithm;  ///< The method that really ran.
  std::string reason;     ///< Why it ran, and what cut it short if anything did.
  Schedule schedule;
  Stats stats;

  bool optimal() const noexcept { return bound == objective; }
};

struct Progress {
  const Result& best;
  bool new_schedule = false;  ///< Whether `best.schedule` changed since the last report.
  double fraction = -1;       ///< The share of the work done; negative where unknown.
};

struct Options {
  std::string algorithm = "auto";
  double time_limit_ms = 60'000;
  double memory_limit_mb = 1024;
  ConvolutionMethod convolution = ConvolutionMethod::fastest;
  std::function<void(const Progress&)> on_progress = {};
};

}  // namespace tardy
