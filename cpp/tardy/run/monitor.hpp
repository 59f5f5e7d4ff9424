/// Holds any computation to its time and memory limits, and connects it to a trace.
#pragma once

#include <chrono>
#include <cstdint>

#include "tardy/run/options.hpp"
#include "tardy/trace/tracer.hpp"

namespace tardy {

/// The memory limit, cut to what the platform can address.
double memory_limit_bytes(const Options& options) noexcept;

class Monitor {
 public:
  explicit Monitor(Options options, Tracer tracer = {});
  Monitor(const Monitor&) = delete;
  Monitor& operator=(const Monitor&) = delete;
  virtual ~Monitor() = default;

  const Options& options() const noexcept { return options_; }
  Tracer trace() const noexcept { return tracer_; }

  /// Counts basic operations (cells, states, butterflies), and now and then looks at the clock and
  /// reports progress. Call it at least every few milliseconds, from outside the innermost loop.
  bool out_of_time(std::int64_t work) noexcept {
    work_ += work;
    return work_ >= next_look_ && look_at_clock();
  }

  /// Counts operations and does no more.
  void count_work(std::int64_t work) noexcept { work_ += work; }

  /// As `out_of_time`, but throws Interrupted.
  void tick(std::int64_t work) {
    if (out_of_time(work)) throw Interrupted{};
  }

  /// Looks at the clock and reports progress whatever the work count. True once time is up.
  bool look_at_clock() noexcept;

  /// Gets the milliseconds so far, and says whether to act as if the time were up.
  using GiveUp = std::function<bool(double elapsed_ms)>;
  void give_up_when(GiveUp rule) noexcept { give_up_ = std::move(rule); }

  double elapsed_ms() const noexcept;
  double remaining_ms() const noexcept { return options_.time_limit_ms - elapsed_ms(); }

  /// The share of the work done, from 0 to 1.
  void set_fraction(double fraction) noexcept { fraction_ = fraction; }

  double memory_limit_bytes() const noexcept;

  /// Declares the total that the computation is about to hold. Throws too-large past the limit.
  void reserve(double bytes);

  Stats stats() const noexcept;

  /// Reports progress at once. While a computation ticks, that happens about every 50 ms.
  void report_now() { report(fraction_); }

 protected:
  virtual void report(double /*fraction*/) {}

 private:
  Options options_;
  Tracer tracer_;
  GiveUp give_up_;
  std::chrono::steady_clock::time_point started_;
  std::int64_t work_ = 0;
  std::int64_t next_look_ = 0;
  double next_report_ms_;
  double fraction_ = -1;
  double peak_bytes_ = 0;
};

}  // namespace tardy
