#include "tardy/convolution/story/sumset_story.hpp"

#include "tardy/convolution/product.hpp"

namespace tardy {
namespace {

constexpr std::string_view kCutLine = "if there is a due date, remove the sums above it";
constexpr std::string_view kProductLines[] = {
    "write each set as a polynomial, with a term z^x for each member x",
    "multiply the two polynomials by a fast Fourier transform",
    "for each term c·z^k of the product:",
    "  k is a sum, and c pairs make it",
    "the sumset is the set of these k",
    kCutLine,
};
constexpr std::string_view kNaiveLines[] = {
    "write each set as a vector, with a 1 for each member",
    "shift one vector by each member of the other",
    "for each place k that a 1 lands on:",
    "  k is a sum",
    "the sumset is the set of these k",
    kCutLine,
};
constexpr Listing kProductCode{"Sumset by a polynomial product", kProductLines};
constexpr Listing kNaiveCode{"Sumset by every pair", kNaiveLines};

/// The steps that come before the first sum's.
constexpr Index kOpeningSteps = 2;

/// The sumset that is on show.
class Scene {
 public:
  Scene(const SumsetStory& story, Monitor& monitor, Index first_step, Index offset)
      : story_(story),
        space_(story.space),
        operands_(story.operands()),
        sums_(sumset(operands_.first, operands_.second, monitor).sums),
        kept_(sums_),
        first_step_(first_step),
        offset_(offset),
        newest_(offset == 0 ? -1 : sums_.size()) {
    if (story.facts.by_product) {
      coefficients_ = polynomial_product(operands_.first, operands_.second, monitor);
    }
    if (story.due) space_.cut(kept_, *story.due);
    if (offset > 0 && offset < kOpeningSteps + story.facts.members) {
      newest_ = -1;
      for (Index k = kOpeningSteps; k <= offset; ++k) newest_ = sums_.next(newest_ + 1);
    }
  }

  void describe(Step& step) const {
    step.code = story_.facts.by_product ? &kProductCode : &kNaiveCode;
    if (offset_ == 0) {
      step.say(0, "Add the sets {} and {}. Each is a vector with a 1 for every member.",
               space_.label(operands_.first), space_.label(operands_.second));
      if (space_.machines() > 1) {
        step.caption +=
            text(" The loads are the digits of its place, in base {}.", space_.packed(1, 1));
      }
    } else if (offset_ == 1) {
      describe_product(step);
    } else if (newest_ < sums_.size()) {
      describe_sum(step);
    } else if (!is_cut()) {
      step.say(4, "The sumset has {}: {}.", counted(sums_.count(), "member"), space_.label(sums_));
    } else {
      describe_cut(step);
    }
    if (story_.target && offset_ == story_.length() - 1) {
      step.marks.push_back({*story_.target, Role::written});
    }
  }

  Panel operands_panel() const {
    Panel panel = blank(kOperandsPanel, PanelKind::set, "The two sets",
                        {operands_.first_name, operands_.second_name});
    panel.cell = [this](Index row, Index x) {
      return (row == 0 ? operands_.first : operands_.second).contains(x) ? 1.0 : 0.0;
    };
    return panel;
  }

  Panel product_panel() const {
    Panel panel =
        blank(kWorkPanel, PanelKind::vector, "Their product: the pairs for each sum", {"pairs"});
    panel.cell = [this](Index, Index x) { return offset_ == 0 ? kUnwritten : coefficients_[x]; };
    return panel;
  }

  Panel result_panel() const {
    std::vector<std::string> rows{"sums"};
    if (story_.due) rows.push_back(text("cut at {}", *story_.due));
    Panel panel = blank(kResultPanel, PanelKind::set, "The sumset", std::move(rows));
    panel.cell = [this](Index row, Index x) {
      const bool member = (row == 0 ? sums_ : kept_).contains(x);
      const bool written = row == 0 ? offset_ > 0 && (!member || x <= newest_) : is_cut();
      return written ? static_cast<double>(member) : kUnwritten;
    };
    return panel;
  }

 private:
  bool is_cut() const noexcept { return story_.due && offset_ == story_.length() - 1; }

  Panel blank(std::string_view id, PanelKind kind, std::string title,
              std::vector<std::string> rows) const {
    Panel panel{std::string(id), kind, std::move(title), static_cast<Index>(rows.size()),
                sums_.size()};
    panel.row_label = labels(std::move(rows));
    panel.column_label = [this](Index x) { return space_.label(x); };
    panel.column_title = space_.machines() == 1 ? "total" : "machine loads";
    if (id != kOperandsPanel) {
      panel.origin = [this](Index, Index x) { return Origin{first_step_ + step_of_sum(sums_, x)}; };
    }
    return panel;
  }

  void describe_product(Step& step) const {
    const std::string pairs = counted(operands_.first.count() * operands_.second.count(), "pair");
    if (story_.facts.by_product) {
      step.say(1,
               "Multiply ({})·({}). Exponents add, so the one product covers {}, and a coefficient "
               "of 0 means that no pair has that sum.",
               LoadSpace::polynomial(operands_.first), LoadSpace::polynomial(operands_.second),
               pairs);
    } else {
      step.say(1,
               "Shifting one vector by each member of the other tries {}. A place that no 1 lands "
               "on is not a sum.",
               pairs);
    }
  }

  void describe_sum(Step& step) const {
    constexpr std::size_t kPairsInCaption = 3;
    const BitSet& first = operands_.first;
    Derivation how{Operator::max, Operator::min};
    std::vector<std::string> ways;
    Index pairs = 0;
    for (Index x = first.next(0); x < first.size(); x = first.next(x + 1)) {
      if (!operands_.second.contains(newest_ - x) || ++pairs > kMostMarks) continue;
      how.options.push_back(
          {{cell_of(kOperandsPanel, 0, x)}, {cell_of(kOperandsPanel, 1, newest_ - x)}});
      ways.push_back(text("{} + {}", space_.label(x), space_.label(newest_ - x)));
    }
    step.derive(cell_of(kResultPanel, 0, newest_), std::move(how), -1);
    const std::string sum = space_.label(newest_);
    step.say(3, "{} is a sum, made by {} ({}).", sum, counted(pairs, "pair"),
             join(ways, kPairsInCaption));
    if (!story_.facts.by_product) return;
    step.mark(Role::written, kWorkPanel, 0, newest_);
    step.caption =
        text("The coefficient at {} is {}, so {}", sum, coefficients_[newest_], step.caption);
  }

  void describe_cut(Step& step) const {
    BitSet removed(sums_.size());
    Index count = 0;
    for (Index x = sums_.next(0); x < sums_.size(); x = sums_.next(x + 1)) {
      if (kept_.contains(x)) continue;
      removed.insert(x);
      if (++count <= kMostMarks) step.mark(Role::removed, kResultPanel, 0, x);
    }
    if (count == 0) {
      step.say(5, "No sum runs past the due date {}, so all of them stay.", *story_.due);
    } else {
      step.say(5, "Remove {}, which would run past the due date {}. That leaves {}.",
               space_.label(removed), *story_.due, space_.label(kept_));
    }
  }

  const SumsetStory& story_;
  const LoadSpace& space_;
  SumsetOperands operands_;
  BitSet sums_;
  BitSet kept_;
  std::vector<std::uint32_t> coefficients_;
  Index first_step_;
  Index offset_;
  Index newest_;  ///< The sums up to this one are on show.
};

}  // namespace

void SumsetStory::narrate(Monitor& monitor) const {
  const Tracer trace = monitor.trace();
  std::optional<Scene> scene;
  const Scope sets = trace.show([&] { return scene->operands_panel(); });
  const Scope product =
      facts.by_product ? trace.show([&] { return scene->product_panel(); }) : Scope();
  const Scope sums = trace.show([&] { return scene->result_panel(); });
  trace.steps(length(), [&](Index offset, Step& step) {
    scene.emplace(*this, monitor, trace.position(), offset);
    scene->describe(step);
  });
}

Index step_of_sum(const BitSet& sums, Index sum) noexcept {
  if (!sums.contains(sum)) return kOpeningSteps - 1;
  Index step = kOpeningSteps;
  for (Index x = sums.next(0); x < sum; x = sums.next(x + 1)) ++step;
  return step;
}

}  // namespace tardy
