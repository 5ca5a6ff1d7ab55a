#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include "sheaf/formats/learned/layout.hpp"
#include "sheaf/formats/learned/model_file.hpp"
#include "sheaf/formats/result/json.hpp"

namespace sheaf::learned {
namespace {

// A value with the path that leads to it, for messages.
struct Place {
  const Text& text;
  const Value& value;
  std::string path;

  Place operator[](std::string_view key) const { return {text, value[key], fmt::format("{}.{}", path, key)}; }

  [[noreturn]] void fail(std::string_view expected) const { fail_on(value, expected); }

  [[noreturn]] void fail_on(const Value& part, std::string_view expected) const {
    const auto* const list = part.as<Value::Array>();
    const std::string found = part.is_null()    ? "nothing"
                              : list != nullptr ? fmt::format("a list of {}", list->size())
                              : part.as<Value::Object>() != nullptr ? "an object"
                                                                    : excerpt(part.word());
    text.fail(0, fmt::format("found {} at {}, expected {}", found, path, expected));
  }

  const Value::Array& list() const {
    if (const auto* const elements = value.as<Value::Array>()) return *elements;
    fail("a list");
  }

  template <class Number>
  Number number(const Value& part) const {
    const std::string_view word = part.as<Value::Literal>() != nullptr ? part.word() : "";
    Number result = 0;
    const auto [end, error] = std::from_chars(word.begin(), word.end(), result);
    if (error != std::errc() || end != word.end() || !std::isfinite(result))
      fail_on(part, std::is_integral_v<Number> ? "a whole number" : "a number in single precision");
    return result;
  }
};

Tree read_tree(const Place& place, std::span<const int> features) {
  const Place positions = place["features"];
  const Place thresholds = place["thresholds"];
  const Place leaves = place["leaves"];
  const std::size_t count = leaves.list().size();
  if (!std::has_single_bit(count) || count > (1U << Tree::most_levels))
    leaves.fail(fmt::format("a power of two of leaves, up to {}", 1U << Tree::most_levels));
  for (const Place* splits : {&positions, &thresholds}) {
    if (splits->list().size() != count - 1) splits->fail(fmt::format("a list of {}", count - 1));
  }
  Tree tree;
  for (const Value& leaf : leaves.list()) tree.leaves.push_back(leaves.number<float>(leaf));
  for (std::size_t k = 0; k + 1 < count; ++k) {
    const auto position = positions.number<unsigned>(positions.list()[k]);
    if (position >= features.size())
      positions.fail_on(positions.list()[k], fmt::format("a position among {} features", features.size()));
    tree.splits.push_back({features[position], thresholds.number<float>(thresholds.list()[k])});
  }
  return tree;
}

Ranker read_ranker(const Place& place, Target target) {
  Ranker ranker;
  const Place names = place["features"];
  for (const Value& name : names.list()) {
    const std::optional<int> feature = find_feature(target, name.word());
    if (!feature) names.fail_on(name, "a feature that this version of Sheaf knows");
    if (std::ranges::count(ranker.features, *feature) > 0) names.fail_on(name, "each feature once");
    ranker.features.push_back(*feature);
  }
  ranker.base = place["base"].number<float>(place.value["base"]);
  for (const Value& tree : place["trees"].list()) {
    const std::string path = fmt::format("{}.trees[{}]", place.path, ranker.trees.size());
    ranker.trees.push_back(read_tree({place.text, tree, path}, ranker.features));
  }
  return ranker;
}

Value parse_whole(const Text& text) {
  std::string_view rest = trim(text.content);
  if (!rest.starts_with('{')) {
    text.fail(text.first_line,
              fmt::format("found {}, expected a model from gsb-train",
                          rest.empty() ? "nothing" : excerpt(rest.substr(0, rest.find_first_of("\r\n")))));
  }
  Value whole = take_json(text, rest);
  rest = trim(rest);
  if (!rest.empty())
    text.fail(text.line_at(rest.data()),
              fmt::format("found {}, expected the end of the model", excerpt(rest)));
  return whole;
}

}  // namespace

ModelFile read_model_file(const Text& text) {
  const Value whole = parse_whole(text);
  const Place root{text, whole, ""};
  if (whole["format"].word() != model_format)
    root["format"].fail(fmt::format("'{}', as in a model from gsb-train", model_format));
  if (whole["version"].word() != std::to_string(model_version))
    root["version"].fail(
        fmt::format("{}; train the model again with this version of gsb-train", model_version));
  ModelFile model{.card = whole["card"]};
  for (const Value& problem : root["problems"].list()) {
    if (!is_problem(problem.word())) root["problems"].fail_on(problem, "cover, pack, knapsack or mip");
    model.rankers.problems.emplace_back(problem.word());
  }
  if (model.rankers.problems.empty()) root["problems"].fail("at least one problem");
  model.rankers.margin = root["margin"].number<float>(whole["margin"]);
  model.rankers.dive = root["dive"].number<std::uint16_t>(whole["dive"]);
  const auto* const first = std::ranges::find(first_children, whole["first"].word(), word_of);
  if (first == first_children.end()) root["first"].fail("up, down or nearer");
  model.rankers.first = *first;
  for (const Target target : targets) model.rankers[target] = read_ranker(root[key_of(target)], target);
  return model;
}

void require_problem(const Rankers& rankers, std::string_view problem, std::string_view file) {
  if (std::ranges::count(rankers.problems, problem) > 0) return;
  throw InputError(file, 0,
                   fmt::format("found a model for {}, expected one for {}, the problem of the instance",
                               fmt::join(rankers.problems, " and "), problem));
}

}  // namespace sheaf::learned
