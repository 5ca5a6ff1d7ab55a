#include "sheaf/formats/equipment/rules.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/equipment/instance.hpp"
#include "sheaf/formats/text/names.hpp"
#include "sheaf/formats/text/toml_keys.hpp"

namespace sheaf::equipment {
namespace {

class RulesReader {
public:
  explicit RulesReader(const Text& text) : text_(text) {}

  Rules read() const {
    Rules rules{text_.file};
    for_each_toml_key(text_, [&](const std::string& part, const toml::node& node, std::int64_t line) {
      if (part == "types") {
        rules.types = names(node);
      } else if (part == "composites") {
        rules.composites = section(node, &RulesReader::components);
      } else if (part == "substitutions") {
        rules.substitutions = section(node, &RulesReader::names);
      } else if (part == "facilities") {
        rules.facilities = section(node, &RulesReader::names);
      } else {
        text_.fail(line,
                   fmt::format("found {}, expected types, [composites], [substitutions] or [facilities]",
                               excerpt(part)));
      }
    });
    return rules;
  }

private:
  using ListReader = std::vector<RuleName> (RulesReader::*)(const toml::node&) const;

  std::vector<Rule> section(const toml::node& node, ListReader read_list) const {
    if (!node.is_table()) fail(node, "a section");
    std::vector<Rule> rules;
    for (const auto& [key, value] : *node.as_table()) {
      rules.push_back({name(key.str(), key.source()), (this->*read_list)(value)});
    }
    std::ranges::stable_sort(rules, {}, [](const Rule& rule) { return rule.subject.line; });
    Names subjects;  // TOML tells apart keys that look the same
    for (const auto& [subject, types] : rules) {
      if (subjects.find(subject.name))
        text_.fail(subject.line, fmt::format("found {} twice, expected it once", excerpt(subject.name)));
      subjects.insert(subject.name);
    }
    return rules;
  }

  // Trailers are often named by their length, which nobody would think of quoting.
  std::vector<RuleName> names(const toml::node& node) const {
    if (!node.is_array()) fail(node, R"(a list of types, such as ["van", "reefer"])");
    std::vector<RuleName> list;
    for (const toml::node& element : *node.as_array()) {
      if (!element.is_string() && !element.is_integer()) fail(element, "the name of a type");
      list.push_back(
          name(element.is_string() ? element.as_string()->get() : std::to_string(element.as_integer()->get()),
               element.source()));
    }
    return list;
  }

  std::vector<RuleName> components(const toml::node& node) const {
    if (!node.is_table() || node.as_table()->empty()) fail(node, "its trailers, such as { pup = 2 }");
    std::vector<RuleName> list;
    std::int64_t room = most_trailers_in_type;
    for (const auto& [key, value] : *node.as_table()) {
      const std::int64_t trailers = value.is_number() ? value.value_or(std::int64_t{0}) : 0;
      if (trailers < 1 || trailers > room) {
        fail(value, fmt::format("a whole number of trailers from 1, and at most {} in a composite",
                                most_trailers_in_type));
      }
      room -= trailers;
      list.push_back(name(key.str(), key.source()));
      list.back().trailers = static_cast<int>(trailers);
    }
    return list;
  }

  RuleName name(std::string_view written, const toml::source_region& place) const {
    if (trim(written).empty())
      text_.fail(place.begin.line, "found an empty name, expected a type or a facility");
    return {std::string(trim(written)), place.begin.line};
  }

  [[noreturn]] void fail(const toml::node& node, std::string_view expected) const {
    std::string found = node.is_table() ? "a table" : node.is_array() ? "a list" : "another kind of value";
    if (node.is_string()) found = excerpt(node.as_string()->get());
    if (node.is_number()) found = fmt::format("{}", node.value_or(0.0));
    text_.fail(node.source().begin.line, fmt::format("found {}, expected {}", found, expected));
  }

  const Text& text_;
};

}  // namespace

Rules read_rules(const Text& text) {
  return RulesReader(text).read();
}

}  // namespace sheaf::equipment
