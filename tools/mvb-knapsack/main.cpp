#include <fmt/core.h>

#include "common/knapsack_answer.hpp"
#include "common/output.hpp"
#include "sheaf/formats/knapsack/tree_drawing.hpp"

namespace sheaf::tools {
namespace {

using knapsack::Scheme;

class KnapsackCommand {
public:
  void add_options(Options& options) {
    options.section("Method");
    options.choice("scheme", "SCHEME", scheme_,
                   {{"auto", Scheme::automatic},
                    {"b0", Scheme::b0},
                    {"b1", Scheme::b1},
                    {"b2", Scheme::b2},
                    {"b3", Scheme::b3},
                    {"b4", Scheme::b4},
                    {"chvatal", Scheme::chvatal}},
                   "Dynamic programming, or the branching scheme");
    options.choice("score", "SCORE", score_,
                   {{"max", knapsack::Score::max}, {"product", knapsack::Score::product}},
                   "How b1, b3 and b4 compare sets");
    options.integer("max-set", "K1", max_set_, 1, std::numeric_limits<int>::max(), "The largest set of b4");
    options.integer("max-depth", "K2", max_depth_, 0, std::numeric_limits<int>::max(),
                    "The greatest depth at which b4 branches on sets");
    options.text("tree", "FILE", tree_file_, "Draw the search tree, in Graphviz's DOT language");
  }

  // Opening the file first spares a solve whose tree could not be written.
  void prepare() {
    if (!tree_file_.empty()) trees_.emplace(tree_file_);
  }

  std::optional<Report> answer(const Job& job) {
    knapsack::Options options{.scheme = {scheme_, score_}};
    if (scheme_ == Scheme::b4) options.scheme = {scheme_, score_, max_set_, max_depth_};
    TreeDrawing drawing;
    if (trees_) options.on_node = [&](const knapsack::TreeNode& node) { drawing.add(node); };
    std::optional<Report> report = answer_knapsack(job, job.format(), options);
    if (trees_ && report) {
      explain_gaps(job, *report, drawing);
      has_drawn_ = job.try_drawing([&] { trees_->write(drawing.to_dot(job.text.name)); });
      if (!has_drawn_) trees_.reset();
    }
    return report;
  }

  void finish() {
    if (has_drawn_) trees_->commit();
  }

private:
  void explain_gaps(const Job& job, const Report& report, TreeDrawing& drawing) const {
    if (!report.objective) {
      drawing.add_note("infeasible");
    } else if (scheme_ == Scheme::automatic) {
      drawing.add_note("dynamic programming\nz = " + report.objective->to_string());
      job.text.warn(0, "dynamic programming has no search tree; name a --scheme to see one");
    } else if (drawing.is_cut_short()) {
      job.text.warn(0, fmt::format("only the first {} nodes are drawn", TreeDrawing::most_nodes));
    }
  }

  Scheme scheme_ = Scheme::automatic;
  knapsack::Score score_ = knapsack::Score::max;
  int max_set_ = knapsack::default_max_set;
  int max_depth_ = knapsack::default_max_depth;
  std::string tree_file_;
  std::optional<Output> trees_;
  bool has_drawn_ = false;
};

}  // namespace
}  // namespace sheaf::tools

int main(int argc, char** argv) {
  using namespace sheaf;
  using namespace sheaf::tools;
  KnapsackCommand command;
  Solver solver{
      .name = "mvb-knapsack",
      .summary = "Solves 0-1 knapsack problems exactly, by dynamic programming or multi-variable branching.",
      .formats = formats_of({"knapsack"}),
      .takes_start = true,
      .blank = {.problem = "knapsack"},
      .drawing_option = "tree"};
  solver.add_options = [&](Options& options) { command.add_options(options); };
  solver.prepare = [&](const Options& /*options*/, Arguments& /*files*/) { command.prepare(); };
  solver.solve = [&](const Job& job) { return command.answer(job); };
  solver.finish = [&] { command.finish(); };
  return run_solver(solver, argc, argv);
}
