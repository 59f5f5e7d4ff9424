#include "support/cases.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

#include "support/random_instances.hpp"

namespace tardy::testing {
namespace {

using nlohmann::json;

constexpr const char* kObjectives[] = {"weighted-tardy", "tardy-time", "tardy-count", "makespan"};

Instance instance_from(const json& value) {
  Instance instance;
  for (int objective = 0; objective < 4; ++objective) {
    if (value["objective"] == kObjectives[objective])
      instance.objective = static_cast<Objective>(objective);
  }
  instance.machines = value.value("machines", 1);
  instance.forbidden = value.value("forbidden", std::vector<Time>());
  for (const json& job : value["jobs"]) {
    instance.jobs.push_back({job["p"].get<Time>(), job.value("d", Time{0}),
                             job.value("w", Weight{1}), job.value("r", Time{0}),
                             job.value("count", Count{1})});
  }
  return instance;
}

std::vector<Case> read_cases() {
  std::vector<Case> cases;
  for (const char* file : {CASES_FOLDER "/corrections.jsonl", CASES_FOLDER "/small.jsonl"}) {
    std::ifstream lines(file);
    if (!lines) throw std::runtime_error(std::string("Cannot read ") + file);
    for (std::string line; std::getline(lines, line);) {
      const json value = json::parse(line);
      cases.push_back({value["name"].get<std::string>(), value["optimum"].get<Weight>(),
                       instance_from(value["instance"])});
    }
  }
  return cases;
}

}  // namespace

const std::vector<Case>& known_cases() {
  static const std::vector<Case> cases = read_cases();
  return cases;
}

std::string to_json(const Instance& instance) {
  json jobs = json::array();
  for (const Job& job : instance.jobs) {
    jobs.push_back({{"p", job.p}, {"d", job.d}, {"w", job.w}, {"r", job.r}, {"count", job.count}});
  }
  return json{{"objective", kObjectives[static_cast<int>(instance.objective)]},
              {"machines", instance.machines},
              {"jobs", jobs},
              {"forbidden", instance.forbidden}}
      .dump();
}

}  // namespace tardy::testing
