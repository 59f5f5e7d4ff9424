#include "convert.hpp"

#include <algorithm>
#include <new>

#include "tardy/model/error.hpp"
#include "tardy/util/text.hpp"

namespace tardy::bindings {
namespace {

constexpr std::size_t kJobFields = 5;
constexpr std::size_t kRunFields = 4;

val failure(ErrorCode code, const char* message) {
  constexpr const char* kCodes[] = {"invalid-input", "not-applicable", "too-large", "internal"};
  val error = val::object();
  error.set("code", string(kCodes[static_cast<int>(code)]));
  error.set("message", string(message));
  val reply = val::object();
  reply.set("error", error);
  return reply;
}

std::int64_t integer(double value) noexcept {
  constexpr auto kEndless = static_cast<double>(kInfinity);
  return static_cast<std::int64_t>(std::clamp(value, -kEndless, kEndless));
}

double real(std::int64_t value) noexcept { return static_cast<double>(value); }

std::vector<double> doubles_from(const val& numbers) {
  return emscripten::convertJSArrayToNumberVector<double>(numbers);
}

}  // namespace

val guarded(const std::function<val()>& call) {
  try {
    val reply = val::object();
    reply.set("value", call());
    return reply;
  } catch (const Error& error) {
    return failure(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return failure(ErrorCode::too_large, "The memory ran out. Use a smaller instance.");
  } catch (const std::exception& error) {
    return failure(ErrorCode::internal, error.what());
  } catch (...) {
    return failure(ErrorCode::internal, "The engine stopped for an unknown cause.");
  }
}

val number(std::int64_t value) { return val(real(value)); }

val string(std::string_view value) { return val(std::string(value)); }

val typed_array(std::span<const double> values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

std::vector<std::int64_t> integers_from(const val& numbers) {
  const std::vector<double> doubles = doubles_from(numbers);
  std::vector<std::int64_t> integers(doubles.size());
  std::transform(doubles.begin(), doubles.end(), integers.begin(), integer);
  return integers;
}

Instance instance_from(const val& packed) {
  const std::vector<double> fields = doubles_from(packed["jobs"]);
  Instance instance{static_cast<Objective>(packed["objective"].as<int>()),
                    packed["machines"].as<int>(), std::vector<Job>(fields.size() / kJobFields),
                    integers_from(packed["forbidden"]),
                    emscripten::vecFromJSArray<std::string>(packed["names"])};
  const double* field = fields.data();
  for (Job& job : instance.jobs) {
    job = {integer(field[0]), integer(field[1]), integer(field[2]), integer(field[3]),
           integer(field[4])};
    field += kJobFields;
  }
  return instance;
}

val packed(const Instance& instance) {
  std::vector<double> fields(instance.jobs.size() * kJobFields);
  auto field = fields.begin();
  for (const Job& job : instance.jobs) {
    for (const std::int64_t value : {job.p, job.d, job.w, job.r, job.count}) *field++ = real(value);
  }
  val out = val::object();
  out.set("objective", static_cast<int>(instance.objective));
  out.set("machines", instance.machines);
  out.set("jobs", typed_array(fields));
  out.set("forbidden",
          typed_array(std::vector<double>(instance.forbidden.begin(), instance.forbidden.end())));
  out.set("names", array_of(instance.names, string));
  return out;
}

Schedule schedule_from(const val& packed) {
  const std::vector<double> fields = doubles_from(packed);
  Schedule schedule(fields.size() / kRunFields);
  const double* field = fields.data();
  for (Run& run : schedule) {
    run = {static_cast<int>(field[0]), static_cast<int>(field[1]), integer(field[2]),
           integer(field[3])};
    field += kRunFields;
  }
  return schedule;
}

val packed(const Schedule& schedule) {
  std::vector<double> fields(schedule.size() * kRunFields);
  auto field = fields.begin();
  for (const Run& run : schedule) {
    *field++ = run.job;
    *field++ = run.machine;
    *field++ = real(run.start);
    *field++ = real(run.count);
  }
  return typed_array(fields);
}

Result result_from(const val& packed) {
  return {.objective = integer(packed["objective"].as<double>()),
          .bound = integer(packed["bound"].as<double>()),
          .schedule = schedule_from(packed["schedule"])};
}

val packed(const Result& result, bool with_schedule) {
  val stats = val::object();
  stats.set("ms", result.stats.ms);
  stats.set("work", result.stats.work);
  stats.set("memoryBytes", result.stats.memory_bytes);
  val out = val::object();
  out.set("objective", number(result.objective));
  out.set("bound", number(result.bound));
  out.set("algorithm", result.algorithm);
  out.set("reason", result.reason);
  out.set("stats", stats);
  if (with_schedule) out.set("schedule", packed(result.schedule));
  return out;
}

Options options_from(const val& options) {
  return {options["algorithm"].as<std::string>(), options["timeLimitMs"].as<double>(),
          options["memoryLimitMb"].as<double>(),
          static_cast<ConvolutionMethod>(options["convolution"].as<int>())};
}

}  // namespace tardy::bindings
