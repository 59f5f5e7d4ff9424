#include "tardy/run/monitor.hpp"

#include <algorithm>

#include "tardy/model/error.hpp"

namespace tardy {
namespace {

constexpr std::int64_t kWorkBetweenLooks = 1 << 15;
constexpr double kReportEveryMs = 50;

}  // namespace

double memory_limit_bytes(const Options& options) noexcept {
  constexpr double kMegabyte = 1024 * 1024;
  // The WebAssembly heap of 2 GB also has to hold the instance, and it fragments.
  constexpr double kAddressableMb = sizeof(void*) == 4 ? 1700 : 1e12;
  return std::min(options.memory_limit_mb, kAddressableMb) * kMegabyte;
}

Monitor::Monitor(Options options, Tracer tracer)
    : options_(std::move(options)),
      tracer_(tracer),
      started_(std::chrono::steady_clock::now()),
      next_report_ms_(kReportEveryMs) {}

bool Monitor::look_at_clock() noexcept {
  const double now = elapsed_ms();
  next_look_ = 0;
  try {
    if (now >= options_.time_limit_ms || (give_up_ && give_up_(now))) return true;
    if (now >= next_report_ms_ && options_.on_progress) {
      report_now();
      // Reporting a huge schedule is slow, and must not crowd out the solver.
      const double after = elapsed_ms();
      next_report_ms_ = after + std::max(kReportEveryMs, 5 * (after - now));
    }
  } catch (...) {
    // This also runs inside C code, which an exception must not cross.
    options_.on_progress = nullptr;
    give_up_ = nullptr;
  }
  next_look_ = work_ + kWorkBetweenLooks;
  return false;
}

double Monitor::elapsed_ms() const noexcept {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - started_)
      .count();
}

double Monitor::memory_limit_bytes() const noexcept { return tardy::memory_limit_bytes(options_); }

void Monitor::reserve(double bytes) {
  if (bytes > memory_limit_bytes()) {
    throw Error(ErrorCode::too_large, text("This needs about {} of memory, and the limit is {}.",
                                           byte_size(bytes), byte_size(memory_limit_bytes())));
  }
  peak_bytes_ = std::max(peak_bytes_, bytes);
}

Stats Monitor::stats() const noexcept {
  return {elapsed_ms(), static_cast<double>(work_), peak_bytes_};
}

}  // namespace tardy
