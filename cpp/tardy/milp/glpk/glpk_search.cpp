#include "tardy/milp/glpk/glpk_search.hpp"

#include <algorithm>
#include <cmath>
#include <exception>

#include "tardy/milp/glpk/problem.hpp"
#include "tardy/milp/glpk/tree_watcher.hpp"

namespace tardy::milp {
namespace {

/// GLPK has no answer to ties between general integers, where it moves one unit a node without
/// raising the bound. The exact search has, so it takes over after this many nodes.
constexpr int kMostNodes = 300;

/// More than the error of any bound in the trusted range.
constexpr double kBoundMargin = 0.25;

class GlpkSearch {
 public:
  explicit GlpkSearch(Search& search)
      : search_(search),
        model_(search.model()),
        problem_(search.context()),
        watcher_(search.outcome.log),
        point_{Point(model_.width()), std::vector<double>(model_.width())},
        solution_(model_.width() + 1) {}

  bool run() {
    const bool finished = solve_relaxation() && branch_and_bound();
    if (failure_) std::rethrow_exception(failure_);
    if (finished) {
      watcher_.close_all();
      search_.raise_bound(search_.outcome.cost);
    } else if (search_.context().look_at_clock()) {
      throw Interrupted{};
    }
    return finished;
  }

 private:
  void set_data() {
    glp_prob* problem = problem_.get();
    for (int index = 0; index < model_.width(); ++index) {
      const Variable& variable = model_.variables()[index];
      set_bounds(problem, index, static_cast<double>(variable.lower),
                 static_cast<double>(variable.upper));
      if (variable.is_fixed()) {
        offset_ += variable.cost * variable.lower;
        continue;
      }
      glp_set_obj_coef(problem, index + 1, static_cast<double>(variable.cost));
      // GLPK rounds a bound up only if it knows that the objective's variables are integral.
      if (variable.is_integer() || variable.cost != 0) glp_set_col_kind(problem, index + 1, GLP_IV);
    }
    constexpr int kTypes[] = {GLP_UP, GLP_LO, GLP_FX};
    for (int index = 0; index < model_.height(); ++index) {
      const Row& row = model_.rows()[index];
      const auto limit = static_cast<double>(row.limit);
      glp_set_row_bnds(problem, index + 1, kTypes[static_cast<int>(row.sense)], limit, limit);
    }
  }

  bool solve_relaxation() {
    int status = GLP_EFAIL;
    const bool ran = problem_.load(model_, false) && problem_.guarded([&] {
      set_data();
      const glp_smcp options = simplex_options(problem_);
      status = glp_simplex(problem_.get(), &options);
    });
    if (!ran || status != 0 || glp_get_status(problem_.get()) != GLP_OPT) return false;
    read_point();
    search_.outcome.log.add_solution(-1, model_, point_);
    raise_bound(glp_get_obj_val(problem_.get()));
    return true;
  }

  bool branch_and_bound() {
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_ERR;  // The warnings are counted, and never shown.
    options.tol_int = kIntegralTolerance;
    options.tol_obj = 1e-9;
    options.sr_heur = GLP_OFF;
    options.tm_lim = problem_.time_limit();
    options.cb_func = on_event;
    options.cb_info = this;
    options.cb_size = sizeof(int);
    int status = GLP_EFAIL;
    if (!problem_.guarded([&] { status = glp_intopt(problem_.get(), &options); })) return false;
    return status == 0 && glp_mip_status(problem_.get()) == GLP_OPT && agrees_on_best();
  }

  /// Whether the solution that GLPK prunes by is one that passed the check in integers.
  bool agrees_on_best() const {
    const auto cost = static_cast<double>(search_.outcome.cost - offset_);
    return std::abs(glp_mip_obj_val(problem_.get()) - cost) < kBoundMargin;
  }

  /// GLPK calls this, so no exception may leave it. The calls back into GLPK allocate nothing.
  static void on_event(glp_tree* tree, void* self) {
    auto& search = *static_cast<GlpkSearch*>(self);
    try {
      if (search.handle(tree)) return;
    } catch (...) {
      search.failure_ = std::current_exception();
    }
    glp_ios_terminate(tree);
  }

  /// False to end the search.
  bool handle(glp_tree* tree) {
    switch (glp_ios_reason(tree)) {
      case GLP_ISELECT:
        watcher_.look_at_open_nodes(tree);
        raise_bound(glp_ios_node_bound(tree, glp_ios_best_node(tree)));
        return true;
      case GLP_IPREPRO:
        watcher_.enter_node(tree);
        search_.context().reserve(
            std::min(problem_.peak_bytes(), search_.context().memory_limit_bytes()));
        search_.context().tick(1000 + 16 * model_.entry_count());
        return ++nodes_ <= kMostNodes;
      case GLP_IROWGEN:
        read_point();
        search_.outcome.log.add_solution(watcher_.current(), model_, point_);
        return true;
      case GLP_IBINGO:
        search_.try_rounding(point_, watcher_.current());
        return agrees_on_best();
      case GLP_IHEUR:
        if (search_.try_rounding(point_, watcher_.current())) pass_on_best(tree);
        return true;
      case GLP_IBRANCH:
        branch(tree);
        return true;
      default:
        return true;
    }
  }

  void read_point() {
    for (int index = 0; index < model_.width(); ++index) {
      const double value = glp_get_col_prim(problem_.get(), index + 1);
      point_.whole[index] = std::llround(value);
      const double fraction = value - static_cast<double>(point_.whole[index]);
      point_.fraction[index] = std::abs(fraction) < 1e-9 ? 0 : fraction;
    }
  }

  void raise_bound(double bound) {
    if (bound > 0) search_.raise_bound(offset_ + std::llround(std::ceil(bound - kBoundMargin)));
  }

  void pass_on_best(glp_tree* tree) {
    std::copy(search_.outcome.best.begin(), search_.outcome.best.end(), solution_.begin() + 1);
    glp_ios_heur_sol(tree, solution_.data());
  }

  /// GLPK does not report which variable it would choose, so the choice is made here.
  void branch(glp_tree* tree) {
    int chosen = -1;
    double best_score = -1;
    for (int index = 0; index < model_.width(); ++index) {
      const double score = branching_score(model_.variables()[index], point_.fraction[index]);
      if (score > best_score && glp_ios_can_branch(tree, index + 1) != 0) {
        chosen = index;
        best_score = score;
      }
    }
    const bool up = point_.fraction[chosen] < 0;
    watcher_.split({chosen, point_.whole[chosen] - (up ? 1 : 0), up}, point_.value(chosen));
    glp_ios_branch_upon(tree, chosen + 1, up ? GLP_UP_BRNCH : GLP_DN_BRNCH);
  }

  Search& search_;
  const Model& model_;
  Problem problem_;
  TreeWatcher watcher_;
  Relaxed point_;
  std::vector<double> solution_;
  Weight offset_ = 0;  ///< The cost of the fixed variables, which GLPK does not see.
  int nodes_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

bool glpk_search(Search& search) { return GlpkSearch(search).run(); }

}  // namespace tardy::milp
