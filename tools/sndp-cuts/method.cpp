#include "method.hpp"

#include <fmt/core.h>

#include "common/engine_option.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

using network::Choice;
using network::Formulation;
using network::Selection;

template <class Kind, std::size_t Count>
void add_list(Options& options, std::string name, std::optional<Selection<Kind>>& target,
              const std::array<Choice<Kind>, Count>& choices, std::string_view help, std::string_view usual) {
  std::vector<std::string> words;
  words.reserve(Count);
  for (const Choice<Kind>& choice : choices) words.emplace_back(choice.name);
  const auto set = [&target, &choices, words](std::string_view value) {
    target = value == "all" ? Selection<Kind>::all() : Selection<Kind>();
    if (value == "auto") target.reset();
    if (value == "auto" || value == "all" || value == "none") return;
    for (std::size_t start = 0; start <= value.size();) {
      const std::size_t end = std::min(value.find(',', start), value.size());
      target->add(choices.at(position_among(trim(value.substr(start, end - start)), words)).kind);
      start = end + 1;
    }
  };
  options.add({std::move(name), "LIST",
               fmt::format("{}: auto, all, none, or with commas any of {} (default {})", help,
                           Options::alternatives(words), usual),
               set});
}

}  // namespace

void add_method_options(Options& options, network::Options& method) {
  options.section("Method");
  options.choice(
      "formulation", "NAME", method.formulation,
      {{"auto", std::nullopt}, {"f1", Formulation::f1}, {"f2", Formulation::f2}, {"f3", Formulation::f3}},
      "The integer program");
  add_list(options, "strengthen", method.strengthen, network::strengthenings, "The rows that tighten it",
           "all");
  add_list(options, "cuts", method.cuts, network::cut_classes, "The classes of cuts", "auto");
  add_list(options, "methods", method.methods, network::methods, "What improves the first plan and bound",
           "auto");
  options.choice("branching", "RULE", method.cut_branching, {{"cutset", true}, {"arc", false}},
                 "Whether to branch on the trucks across a cut, or only on those of one arc");
  add_engine_option(options, method.engine);
}

void check_method(const network::Options& method, bool writes_model) {
  try {
    network::formulation_for(method, writes_model);
  } catch (const std::invalid_argument& conflict) {
    throw UsageError(conflict.what());
  }
  const Selection<network::Method> chosen = network::methods_for(method);
  for (const auto& [kind, name, needs] : network::methods) {
    using enum network::Method;
    const bool uses_tolls =
        kind == priced_rows || kind == guided_starts || kind == fixing || kind == lagrangian_tree;
    if (uses_tolls && chosen.has(kind) && !chosen.has(lagrangian)) {
      throw UsageError(fmt::format("--methods {} needs lagrangian", name));
    }
  }
}

}  // namespace sheaf::tools
