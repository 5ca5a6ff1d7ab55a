#include "settings.hpp"

#include <fmt/core.h>

#include "common/engine_option.hpp"
#include "sheaf/branching/rule_names.hpp"
#include "sheaf/formats/learned/layout.hpp"

namespace sheaf::tools {
namespace {

using learned::Target;
using training::FeatureChoice;

constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

std::vector<std::string> split_at_commas(std::string_view list) {
  std::vector<std::string> items;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    items.emplace_back(trim(list.substr(start, end - start)));
    start = end + 1;
  }
  return items;
}

std::vector<std::pair<std::string, std::string>> as_choices(const std::vector<std::string>& words) {
  std::vector<std::pair<std::string, std::string>> choices;
  choices.reserve(words.size());
  for (const std::string& word : words) choices.emplace_back(word, word);
  return choices;
}

FeatureChoice parse_features(Target target, std::string_view list) {
  if (list == "all") return {FeatureChoice::Kind::all};
  if (list == "thesis") return {FeatureChoice::Kind::thesis};
  FeatureChoice choice{FeatureChoice::Kind::listed};
  for (const std::string& name : split_at_commas(list)) {
    const std::optional<int> feature = learned::find_feature(target, name);
    if (!feature)
      throw UsageError(
          fmt::format("found {}, expected all, thesis or features from sheaf-learning(7)", excerpt(name)));
    if (std::ranges::count(choice.listed, *feature) == 0) choice.listed.push_back(*feature);
  }
  return choice;
}

std::vector<Rule> parse_rules(std::string_view list) {
  std::vector<Rule> rules;
  if (list == "none") return rules;
  std::vector<std::string> names;
  names.reserve(rule_names.size());
  for (const auto& [name, rule] : rule_names) names.emplace_back(name);
  for (const std::string& name : split_at_commas(list)) {
    const Rule rule = rule_names[position_among(name, names)].second;
    if (std::ranges::count(rules, rule) == 0) rules.push_back(rule);
  }
  return rules;
}

std::string features_option(Target target) {
  return target == Target::column ? "column-features" : "pair-features";
}

void add_search_options(Options& options, TrainSettings& settings, Step step) {
  training::SearchSettings& search = settings.recipe.search;
  options.section("Instances and their searches");
  settings.input.add_to(options);
  options.add({"generate", "LIST",
               "Take instances from sheaf-gen, with these arguments; commas separate its runs",
               [&](std::string_view list) { settings.generate = split_at_commas(list); }});
  options.flag("plain", settings.plain, "Search as 'gsb-solve --plain' does");
  add_engine_option(options, settings.engine);
  options.integer("candidates", "N", search.branching.candidates, 1, 10'000, "The columns ranked at a node");
  if (step != Step::all) search.limits.seconds = 60;
  options.real("time-limit", "SECONDS", search.limits.seconds, 0, infinity, "The wall time for each search");
  options.integer("node-limit", "N", search.limits.nodes, 0, largest, "The nodes for each search");
  options.integer("seed", "N", search.seed, 0, largest, "The seed of the searches");
  if (step == Step::tune) return;
  options.real("alpha", "A", search.branching.alpha, 0, 2,
               "The weight of the freer side in the score of a pair");
  options.integer("samples", "N", settings.recipe.samples, step == Step::evaluate ? 0 : 1, 1'000'000,
                  "The nodes to sample in each search");
}

void add_fit_options(Options& options, TrainSettings& settings) {
  options.section("Fitting");
  for (const Target target : learned::targets) {
    options.add({features_option(target), "LIST",
                 fmt::format("The features of {}: all, thesis, or their names (default all)",
                             learned::key_of(target)),
                 [&, target](std::string_view list) {
                   settings.recipe.fit.features[static_cast<int>(target)] = parse_features(target, list);
                 }});
  }
  training::Labelling& labelling = settings.labelling;
  options.integer("levels", "R", labelling.levels, 2, 30, "The number of ranks that scores are sorted into");
  options.integer("top", "T", labelling.top, 1, 10'000, "The least number of candidates of the best rank");
  options.real("closeness", "ETA", labelling.closeness, 0, 1,
               "The share of the best score that earns the best rank");
  training::Boosting& boosting = settings.boosting;
  options.integer("trees", "N", boosting.trees, 1, 10'000, "The trees in each ranker");
  options.integer("depth", "N", boosting.depth, 1, learned::Tree::most_levels, "Their depth");
  options.real("learning-rate", "RATE", boosting.rate, 0.001, 1, "The weight of each tree");
  options.choice("tree-method", "METHOD", boosting.method, as_choices(training::tree_methods),
                 "How XGBoost finds splits");
  options.choice("objective", "NAME", boosting.objective, as_choices(training::ranking_objectives),
                 "XGBoost's objective");
  options.choice("importance", "KIND", settings.recipe.fit.importance,
                 as_choices({"total_gain", "weight", "gain", "cover", "total_cover"}),
                 "XGBoost's measure of a feature");
}

void add_select_options(Options& options, training::FitOptions& fit) {
  options.section("Selection");
  options.integer("min-features", "N", fit.least_features, 1, 1000,
                  "The features that a ranker keeps at least");
  options.real("tolerance", "FRACTION", fit.tolerance, 0, 1, "The accuracy that fewer features may cost");
}

void add_tune_options(Options& options, training::TuneOptions& tune) {
  using training::Criterion;
  options.section("Tuning");
  options.integer("finalists", "N", tune.finalists, 1, 100, "The settings that go on to the second stage");
  options.choice("criterion", "WHAT", tune.criterion,
                 {{"nodes", Criterion::nodes}, {"time", Criterion::time}, {"both", Criterion::both}},
                 "What the second stage minimises");
}

void add_pipeline_options(Options& options, TrainSettings& settings) {
  training::Recipe& recipe = settings.recipe;
  options.section("The whole pipeline");
  options.integer("rounds", "N", recipe.rounds, 1, 100,
                  "Rounds of collection; all but the first follow the learned rule");
  options.real("budget", "SECONDS", recipe.budget, 0, infinity, "The wall time for all searches together");
  options.real("tuning-share", "FRACTION", recipe.tuning_share, 0, 0.9, "The instances kept for tuning");
  options.real("test-share", "FRACTION", recipe.test_share, 0, 0.9,
               "The instances kept for the figures of --card");
  options.text("card", "FILE", settings.card_file, "Describe and test the model, in Markdown");
  options.text("keep-samples", "FILE", settings.samples_file, "Also write the samples");
}

}  // namespace

void TrainSettings::add_to(Options& options, Step step) {
  const auto is = [&](auto... those) { return ((step == those) || ...); };
  input.formats = formats_of({"mip", "sets", "knapsack"});
  if (is(Step::all)) add_pipeline_options(options, *this);
  if (!is(Step::fit, Step::select)) add_search_options(options, *this, step);
  if (!is(Step::collect, Step::evaluate)) add_fit_options(options, *this);
  if (is(Step::all, Step::select)) add_select_options(options, recipe.fit);
  if (is(Step::all, Step::tune)) add_tune_options(options, recipe.tune);
  if (is(Step::tune)) options.text("instances", "FILE", instances_file, "The instances for the second stage");
  if (is(Step::evaluate)) {
    options.section("Evaluation");
    options.add(
        {"rules", "LIST",
         "The rules to compare with the first, or none (default pseudocost,learned-sb,learned-gsb,auto)",
         [this](std::string_view list) { rules = parse_rules(list); }});
    options.flag("json", json, "Print one JSON object");
  }
  options.section("General");
  if (!is(Step::all)) {
    options.text("model", "FILE", model_file,
                 is(Step::collect)    ? "Follow this model in the search"
                 : is(Step::evaluate) ? "The model, in place of the shipped one"
                                      : "Start from the features and settings of this model");
  }
  if (!is(Step::collect)) {
    options.integer("max-samples", "N", recipe.most_samples, 1, 100'000'000,
                    "Of more samples, keep a random N");
    options.text("draw", "FILE", drawing_file, "Draw importance and accuracy as SVG");
  }
  options.text("output", "FILE", output_file, "Write to a file, which appears whole or not at all");
  options.flag("progress", progress, "Print progress to standard error, even if that is no terminal");
  options.flag("quiet", quiet, "Print no warnings and no progress line");
  options.allow_config();
}

void TrainSettings::apply(const Options& options, training::TrainedModel& model) {
  const auto take = [&](std::string_view name, auto& target, const auto& value) {
    if (options.given(name)) target = value;
  };
  take("levels", model.labelling.levels, labelling.levels);
  take("top", model.labelling.top, labelling.top);
  take("closeness", model.labelling.closeness, labelling.closeness);
  for (const Target target : learned::targets) {
    training::Boosting& own = model.notes_on(target).boosting;
    take("trees", own.trees, boosting.trees);
    take("depth", own.depth, boosting.depth);
    take("learning-rate", own.rate, boosting.rate);
    take("tree-method", own.method, boosting.method);
    take("objective", own.objective, boosting.objective);
    if (!model_file.empty() && !options.given(features_option(target)))
      recipe.fit.features[static_cast<int>(target)] = {FeatureChoice::Kind::listed,
                                                       model.rankers[target].features};
  }
}

}  // namespace sheaf::tools
