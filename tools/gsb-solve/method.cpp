#include "method.hpp"

#include <fmt/core.h>

#include "common/engine_option.hpp"
#include "sheaf/branching/rule_names.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {

void Method::add_to(Options& options) {
  options.section("Method");
  options.choice("branching", "RULE", branching.rule, {rule_names.begin(), rule_names.end()},
                 "The branching rule");
  options.text("model", "FILE", model_file,
               "Rankers from gsb-train, in place of the shipped ones; implies learned-gsb");
  options.integer("set-size", "K", branching.set_size, 1, 1000, "The largest set that gsb branches on");
  options.integer("candidates", "N", branching.candidates, 1, 1'000'000,
                  "The columns, and then partners, that a rule probes or ranks at a node");
  options.real("alpha", "A", branching.alpha, 0, 2,
               "The weight of the freer side in the score of gsb; 1 is the plain product");
  options.choice("pairs", "SCHEME", branching.pairs,
                 {{"best-variable", PairScheme::best_variable},
                  {"any", PairScheme::any},
                  {"above-one", PairScheme::above_one},
                  {"both-positive", PairScheme::both_positive}},
                 "Where gsb gets its pairs from");
  add_engine_option(options, engine);
  options.flag("plain", plain,
               "The search alone: no presolve, heuristics or special solver, and cuts at the root only");
}

void Method::prepare() {
  if (model_file.empty()) return;
  if (branching.rule == Rule::automatic) branching.rule = Rule::learned_gsb;
  if (!is_learned(branching.rule)) {
    throw UsageError(fmt::format("--model goes with --branching learned-sb or learned-gsb, not {}",
                                 name_of(branching.rule)));
  }
  branching.rankers =
      std::make_shared<const learned::Rankers>(learned::read_model_file(read_text(model_file)).rankers);
}

BranchingOptions Method::branching_for(std::string_view problem) const {
  if (branching.rankers) learned::require_problem(*branching.rankers, problem, model_file);
  return shipped_.complete(branching, problem, plain);
}

}  // namespace sheaf::tools
