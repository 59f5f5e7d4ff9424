#include "tardy/solvers/catalogue.hpp"

#include <emscripten/bind.h>

#include "convert.hpp"
#include "tardy/model/parameters.hpp"

namespace tardy::bindings {
namespace {

val record(std::initializer_list<std::pair<const char*, std::string_view>> fields) {
  val out = val::object();
  for (const auto& [key, value] : fields) out.set(key, string(value));
  return out;
}

val describe(const Algorithm& algorithm, const Instance* instance) {
  const std::string reason = instance != nullptr ? obstacle(algorithm.needs, *instance) : "";
  val out = record({{"id", algorithm.id},
                    {"name", algorithm.name},
                    {"problem", algorithm.problem},
                    {"summary", algorithm.summary},
                    {"complexity", algorithm.complexity},
                    {"reason", reason}});
  out.set("source", record({{"authors", algorithm.paper.authors},
                            {"title", algorithm.paper.title},
                            {"section", algorithm.section}}));
  out.set("pseudocode", array_of(algorithm.pseudocode, string));
  out.set("exact", algorithm.exact);
  out.set("hasModel", algorithm.model != nullptr);
  out.set("applicable", reason.empty());

  const Example example = algorithm.example();
  val shown = record({{"title", example.title}, {"watch", example.watch}});
  shown.set("instance", packed(example.instance));
  out.set("example", shown);

  val estimate = val::null();
  if (instance != nullptr && reason.empty()) {
    const Cost cost = algorithm.estimate(*instance);
    estimate = val::object();
    estimate.set("ms", cost.ms);
    estimate.set("bytes", cost.bytes);
  }
  out.set("estimate", estimate);
  return out;
}

val algorithms(const val& given) {
  return guarded([&] {
    const Instance instance = given.isNull() ? Instance() : prepared(instance_from(given));
    return array_of(catalogue(), [&](const Algorithm* algorithm) {
      return describe(*algorithm, given.isNull() ? nullptr : &instance);
    });
  });
}

val parameters(const val& given) {
  return guarded([&] {
    const Instance instance = prepared(instance_from(given));
    double copies = 0;
    Time length = 0;
    for (const Job& job : instance.jobs) {
      copies += static_cast<double>(job.count);
      length += job.p * job.count;
    }
    val distinct = val::object();
    distinct.set("p", distinct_values(instance, &Job::p));
    distinct.set("w", distinct_values(instance, &Job::w));
    distinct.set("d", distinct_values(instance, &Job::d));
    distinct.set("r", distinct_values(instance, &Job::r));
    val out = record({{"notation", notation(instance)}});
    out.set("n", copies);
    out.set("machines", instance.machines);
    out.set("totalTime", number(length));
    out.set("forbidden", instance.forbidden.size());
    out.set("distinct", distinct);
    return out;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(catalogue) {
  emscripten::function("algorithms", &algorithms);
  emscripten::function("parameters", &parameters);
}

}  // namespace tardy::bindings
