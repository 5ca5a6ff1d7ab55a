#include "method.hpp"

namespace sheaf::tools {

void Method::add_to(Options& options) {
  options.section("Method");
  options.choice("branching", "RULE", branching.rule,
                 {{"auto", Rule::automatic},
                  {"fractional", Rule::fractional},
                  {"pseudocost", Rule::pseudocost},
                  {"reliability", Rule::reliability},
                  {"strong", Rule::strong},
                  {"gsb", Rule::gsb}},
                 "The branching rule");
  options.integer("set-size", "K", branching.set_size, 1, 1000, "The largest set that gsb branches on");
  options.integer("candidates", "N", branching.candidates, 1, 1'000'000,
                  "The columns, and then partners, that strong and gsb probe at a node");
  options.real("alpha", "A", branching.alpha, 0, 2,
               "The weight of the freer side in the score of gsb; 1 is the plain product");
  options.choice("pairs", "SCHEME", branching.pairs,
                 {{"best-variable", PairScheme::best_variable},
                  {"any", PairScheme::any},
                  {"above-one", PairScheme::above_one},
                  {"both-positive", PairScheme::both_positive}},
                 "Where gsb gets its pairs from");
  options.choice("lp", "ENGINE", engine,
                 {{"auto", EngineChoice::automatic},
                  {"glpk", EngineChoice::glpk},
                  {"dense", EngineChoice::dense},
                  {"sparse", EngineChoice::sparse}},
                 "The LP engine");
  options.flag("plain", plain,
               "The search alone: no presolve, heuristics or special solver, and cuts at the root only");
}

}  // namespace sheaf::tools
