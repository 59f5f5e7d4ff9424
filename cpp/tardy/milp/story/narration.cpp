#include "tardy/milp/story/narration.hpp"

#include <algorithm>
#include <cmath>

#include "tardy/milp/story/search_steps.hpp"

namespace tardy::milp {
namespace {

std::string share_text(Count part, Count whole) {
  if (part == 0) return "no job";
  if (whole == 1) return "its only job";
  return part == whole ? text("all its {} jobs", whole) : text("{} of its {} jobs", part, whole);
}

class Narrator {
 public:
  Narrator(Scene& scene, Tracer trace)
      : formulation_(scene.formulation),
        model_(formulation_.model),
        types_(formulation_.types),
        outcome_(scene.outcome),
        trace_(trace),
        scene_(scene),
        last_line_(static_cast<int>(formulation_.script.pseudocode.size()) - 1) {}

  void tell() {
    tell_types();
    tell_model();
    tell_search();
    if (!outcome_.has_solution()) return;
    tell_rounding();
    tell_way_back();
  }

 private:
  /// One function for all blocks of steps and one for all panels keep the WebAssembly small.
  void steps(Index count, void (Narrator::*describe)(int, Step&)) {
    trace_.steps(count, [&](Index k, Step& step) { (this->*describe)(static_cast<int>(k), step); });
  }

  [[nodiscard]] Scope show(Panel (Scene::*make)() const) {
    return trace_.show([this, make] { return (scene_.*make)(); });
  }

  [[nodiscard]] Scope show_legend() {
    if (!formulation_.legend()) return {};
    return trace_.show([this] { return formulation_.legend().value_or(Panel{}); });
  }

  void tell_types() {
    const Scope stage = trace_.stage("Group the jobs into types");
    const Scope types = show(&Scene::types_panel);
    const Scope legend = show_legend();
    steps(1, &Narrator::describe_start);
    steps(types_.size(), &Narrator::describe_type);
    scene_.types_shown = types_.size();
  }

  void describe_start(int /*k*/, Step& step) {
    Count jobs = 0;
    for (const JobType& type : types_.list) jobs += type.count;
    std::string shared;
    for (const Field field : types_.fields) {
      if (!shared.empty()) shared += field == types_.fields.back() ? " and " : ", ";
      shared += text("{} {}", noun_of(field), letter_of(field));
    }
    double others = -static_cast<double>(jobs);
    for (const Job& job : formulation_.instance.jobs) others += static_cast<double>(job.count);
    step.say(0, "{}The model has to place {}{}. Those with the same {} form a type.{}{}",
             formulation_.is_mirrored
                 ? "Time runs backwards here, which swaps release and due dates "
                   "and gives a smaller model. "
                 : "",
             counted(jobs, "job"),
             others > 0 ? "; the rest cannot be early, cost nothing or take no time" : "", shared,
             formulation_.script.opening.empty() ? "" : " ", formulation_.script.opening);
  }

  void describe_type(int type, Step& step) {
    scene_.types_shown = type + 1;
    std::vector<std::string> shared;
    for (const Field field : types_.fields) {
      shared.push_back(text("{} = {}", letter_of(field), types_[type].*field));
    }
    const bool is_ranked = types_[type].members.size() > 1 && !types_.preference.phrase.empty();
    step.say(0, "Type {} has {} and holds {}{}: {}.", type + 1, join(shared),
             counted(types_[type].count, "job"),
             is_ranked ? text(", {} first", types_.preference.phrase) : "",
             scene_.job_list(types_[type].members));
    step.mark(Role::written, "types", type, static_cast<Index>(types_.fields.size()));
  }

  void tell_model() {
    const Scope stage = trace_.stage("Write the model");
    {
      const Scope part = trace_.stage("Variables");
      const Scope variables = show(&Scene::variables_panel);
      const Scope types = show(&Scene::types_panel);
      const Scope legend = show_legend();
      steps(model_.width() - scene_.first_variable, &Narrator::describe_variable);
      scene_.variables_shown = model_.width();
    }
    const Scope part = trace_.stage("Objective and constraints");
    const Scope model = show(&Scene::model_panel);
    const Scope legend = show_legend();
    const Scope variables = show(&Scene::variables_panel);
    steps(model_.height() + 1, &Narrator::describe_formula);
    scene_.formulas_shown = model_.height() + 1;
  }

  void describe_variable(int k, Step& step) {
    const int index = scene_.first_variable + k;
    scene_.variables_shown = index + 1;
    const Variable& variable = model_.variables()[index];
    step.say(1, "{} stands for {}: {}.", scene_.name(index), scene_.meaning(index),
             variable.is_fixed() ? text("it is always {}", variable.lower)
             : variable.is_integer() && variable.lower == 0 && variable.upper == 1
                 ? "0 or 1"
                 : text("{} from {} to {}", variable.is_integer() ? "a whole number" : "any number",
                        variable.lower, variable.upper));
    step.mark(Role::written, "variables", k, 0);
    step.mark(Role::written, "variables", k, 1);
  }

  void describe_formula(int index, Step& step) {
    scene_.formulas_shown = index + 1;
    step.mark(Role::read, "model", index);
    if (index > 0) {
      const Row& row = model_.rows()[index - 1];
      return step.say(row.line, row.meaning.str());
    }
    const Entries objective = model_.objective();
    const std::size_t shown = std::min<std::size_t>(objective.size(), 6);
    step.say(2, "The cost to minimise is {}: {}{}.",
             formulation_.instance.objective == Objective::makespan
                 ? "the end of the last job"
                 : "the weight of the tardy jobs",
             sum_text(model_, std::span(objective).first(shown)),
             shown < objective.size() ? " + …" : "");
  }

  void tell_search() {
    const std::vector<Event>& events = outcome_.log.events;
    scene_.step_of_event_0 = trace_.position();
    const bool has_relaxation = !events.empty() && events[0].type == Event::Type::relaxed;
    if (has_relaxation) {
      const Scope stage = trace_.stage("Solve the relaxation");
      const Scope model = show(&Scene::model_panel);
      const Scope variables = show(&Scene::variables_panel);
      steps(1, &Narrator::describe_next_event);
      events_told_ = 1;
    }
    const Scope stage = trace_.stage("Branch and bound");
    const Scope tree = events.empty() ? Scope() : show(&Scene::tree_panel);
    const Scope variables = show(&Scene::variables_panel);
    const Scope model = show(&Scene::model_panel);
    steps(static_cast<Index>(events.size()) - events_told_, &Narrator::describe_next_event);
    scene_.event = static_cast<int>(events.size());
    scene_.values.assign(outcome_.best.begin(), outcome_.best.end());
    steps(1, &Narrator::describe_verdict);
  }

  void describe_next_event(int k, Step& step) { describe_event(scene_, events_told_ + k, step); }

  void describe_verdict(int /*k*/, Step& step) {
    const auto nodes = static_cast<Index>(outcome_.log.nodes.size());
    const char* pattern = "No node is open, so the cost {} is optimal. The proof took {}.";
    if (nodes == 0) pattern = "No constraint stands in the way, so the least cost is {}.";
    if (!outcome_.is_proved()) pattern = "The search stops at the cost {}: {} fill the memory.";
    step.say(last_line_ - 2, pattern, outcome_.cost, counted(nodes, "node"));
    for (Index node = 0; node < nodes; ++node) {
      const int improved = outcome_.log.nodes[node].improved;
      if (improved < 0 || outcome_.log.events[improved].best != outcome_.cost) continue;
      step.mark(Role::read, "tree", node, Scene::kFoundColumn);
      step.mark(Role::winner, "tree", node, Scene::kFoundColumn);
    }
  }

  void tell_rounding() {
    const Scope stage = trace_.stage("Round the solution");
    const Scope variables = show(&Scene::variables_panel);
    const Scope model = show(&Scene::model_panel);
    for (int index = 0; index < model_.width(); ++index) {
      const double value = outcome_.source.value(index);
      if (std::abs(value - scene_.values[index]) <= kIntegralTolerance) continue;
      scene_.values[index] = value;
      chosen_.push_back(index);
    }
    steps(1, &Narrator::describe_rounding);
    scene_.values.assign(outcome_.best.begin(), outcome_.best.end());
    if (!chosen_.empty()) steps(1, &Narrator::describe_changes);
  }

  void describe_rounding(int /*k*/, Step& step) {
    step.say(last_line_ - 1, "{} {}", formulation_.script.rounding,
             chosen_.empty() ? "The best node's values need no change."
                             : text("Rounding the best node's values changes {}.",
                                    counted(static_cast<Index>(chosen_.size()), "variable")));
  }

  /// One step for them all, since the constraints need not hold between two changes.
  void describe_changes(int /*k*/, Step& step) {
    std::vector<std::string> changes;
    for (const int index : chosen_) {
      changes.push_back(text("{} from {} to {}", scene_.name(index), outcome_.source.value(index),
                             outcome_.best[index]));
      scene_.mark_value(step, Role::written, index);
    }
    step.say(last_line_ - 1, "Rounding takes {}. Every constraint still holds.", join(changes, 4));
  }

  void tell_way_back() {
    const Scope stage = trace_.stage("Read the solution");
    const Scope variables = show(&Scene::variables_panel);
    const Scope types = show(&Scene::types_panel);
    chosen_.clear();
    for (int index = 0; index < model_.width(); ++index) {
      if (model_.variables()[index].is_integer() && outcome_.best[index] != 0) {
        chosen_.push_back(index);
      }
    }
    steps(static_cast<Index>(chosen_.size()), &Narrator::describe_decision);
    schedule_ = formulation_.schedule(outcome_.best);
    if (formulation_.instance.objective != Objective::makespan) {
      steps(types_.size(), &Narrator::describe_early_jobs);
      count_early(types_.size() - 1);
    }
    const Scope chart = trace_.show([this] {
      return gantt_panel(formulation_.instance, schedule_, "The jobs that it places");
    });
    steps(1, &Narrator::describe_order);
  }

  void describe_decision(int k, Step& step) {
    const int index = chosen_[k];
    step.say(last_line_, "The solution sets {}, {}, to {}.", scene_.name(index),
             scene_.meaning(index), outcome_.best[index]);
    scene_.mark_value(step, Role::traceback, index);
  }

  /// Fills in the early counts up to the type, and returns that type's early jobs.
  std::vector<Task> count_early(int last_type) {
    std::vector<Count> copies(formulation_.instance.jobs.size());
    for (const Run& run : schedule_) copies[run.job] += run.count;
    std::vector<Task> early;
    for (int type = 0; type <= last_type; ++type) {
      early = types_[type].members;
      for (Task& task : early) task.count = copies[task.job];
      scene_.early.push_back(total_copies(early));
    }
    std::erase_if(early, [](const Task& task) { return task.count == 0; });
    return early;
  }

  void describe_early_jobs(int type, Step& step) {
    const std::vector<Task> early = count_early(type);
    const Count count = scene_.early[type];
    const bool is_choice = count < types_[type].count && types_[type].members.size() > 1 &&
                           !types_.preference.phrase.empty();
    step.say(last_line_, count == 0 ? "Type {} has {} early." : "Type {} has {} early{}: {}.",
             type + 1, share_text(count, types_[type].count),
             is_choice ? text(", so take {}", types_.preference.phrase) : "",
             scene_.job_list(early));
    step.mark(Role::written, "types", type, static_cast<Index>(types_.fields.size()) + 1);
  }

  void describe_order(int /*k*/, Step& step) {
    step.say(last_line_, "{}{}", formulation_.script.ordering,
             formulation_.is_mirrored ? " Then turn time forwards again." : "");
  }

  const Formulation& formulation_;
  const Model& model_;
  const JobTypes& types_;
  const Outcome& outcome_;
  Tracer trace_;
  Scene& scene_;
  int last_line_;
  int events_told_ = 0;
  std::vector<int> chosen_;  ///< The variables that the current block of steps is about.
  Schedule schedule_;
};

}  // namespace

void narrate(Scene& scene, Tracer trace) { Narrator(scene, trace).tell(); }

}  // namespace tardy::milp
