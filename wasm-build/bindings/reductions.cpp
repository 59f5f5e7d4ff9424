#include <emscripten/bind.h>

#include <cmath>

#include "convert.hpp"
#include "tardy/reductions/building.hpp"

namespace tardy::bindings {
namespace {

using reductions::refuse;

/// The library checks the range. Fractions and other types would be lost on the way there.
std::int64_t whole_number(const val& given, const std::string& field) {
  if (!given.isNumber()) refuse(text("{} is missing or is not a number.", field));
  const auto value = given.as<double>();
  if (value != std::floor(value) || std::abs(value) > kMaxTotal) {
    refuse(text("{} must be a whole number from 0 to 2^53 - 1.", field));
  }
  return static_cast<std::int64_t>(value);
}

std::size_t list_length(const val& given, const std::string& field) {
  if (!given.isArray()) refuse(text("{} is missing or is not a list.", field));
  const auto length = given["length"].as<double>();
  if (length > kMostReducedJobs) {
    throw Error(ErrorCode::too_large,
                text("{} has {} entries, and the limit is {}.", field, length, kMostReducedJobs));
  }
  return static_cast<std::size_t>(length);
}

Numbers whole_numbers(const val& given, const std::string& field) {
  Numbers numbers(list_length(given, field));
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    numbers[i] = whole_number(given[i], text("{}[{}]", field, i));
  }
  return numbers;
}

SourceProblem problem_from(const val& given) {
  const bool named = !given.isNull() && !given.isUndefined() && given["kind"].isString();
  const std::string kind = named ? given["kind"].as<std::string>() : "";
  const auto one = [&](const char* field) { return whole_number(given[field], field); };
  const auto many = [&](const char* field) { return whole_numbers(given[field], field); };
  if (kind == "knapsack") return Knapsack{many("sizes"), many("profits"), one("capacity")};
  if (kind == "subset-sum") return SubsetSum{many("sizes"), one("target")};
  if (kind == "partition") return Partition{many("sizes")};
  if (kind == "bin-packing") return BinPacking{many("sizes"), one("bins"), one("capacity")};
  if (kind != "hitting-set") {
    refuse("kind must be one of knapsack, subset-sum, partition, bin-packing, hitting-set.");
  }
  const val sets = given["sets"];
  HittingSet problem{one("elements"), std::vector<Numbers>(list_length(sets, "sets")), one("size")};
  for (std::size_t j = 0; j < problem.sets.size(); ++j) {
    problem.sets[j] = whole_numbers(sets[j], text("sets[{}]", j));
  }
  return problem;
}

val reduce_problem(const val& problem) {
  return guarded([&] {
    const Reduction reduction = reduce(problem_from(problem));
    val out = val::object();
    out.set("instance", packed(reduction.instance));
    out.set("roles", array_of(reduction.roles, string));
    out.set("summary", reduction.summary);
    return out;
  });
}

val map_result_back(const val& problem, const val& result) {
  return guarded([&] {
    constexpr const char* kVerdicts[] = {"yes", "no", "unknown"};
    for (const char* field : {"objective", "bound"}) {
      whole_number(result[field], text("The result's {}", field));
    }
    const SourceAnswer answer = map_back(problem_from(problem), result_from(result));
    val out = val::object();
    out.set("verdict", string(kVerdicts[static_cast<int>(answer.verdict)]));
    out.set("value", number(answer.value));
    out.set("groups",
            array_of(answer.groups, [](const Numbers& group) { return array_of(group, number); }));
    out.set("summary", answer.summary);
    return out;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(reductions) {
  emscripten::function("reduce", &reduce_problem);
  emscripten::function("mapBack", &map_result_back);
}

}  // namespace tardy::bindings
