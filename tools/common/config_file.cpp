#include "common/config_file.hpp"

#include <fmt/core.h>

#include "sheaf/formats/text/toml_keys.hpp"

namespace sheaf::tools {
namespace {

std::string as_argument(const Text& text, const toml::node& node) {
  if (const auto* word = node.as_string()) return word->get();
  if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
  if (const auto* real = node.as_floating_point()) return fmt::format("{}", real->get());
  if (const auto* truth = node.as_boolean()) return truth->get() ? "true" : "false";
  std::string list;
  if (const auto* elements = node.as_array()) {
    for (const toml::node& element : *elements) list += ',' + as_argument(text, element);
  } else if (const auto* table = node.as_table()) {
    for (const auto& [key, value] : *table)
      list += fmt::format(",{}={}", key.str(), as_argument(text, value));
  } else {
    text.fail(node.source().begin.line, "found a date or time, expected the value of an option");
  }
  return list.erase(0, 1);
}

}  // namespace

std::vector<ConfigEntry> read_config(const Text& text) {
  std::vector<ConfigEntry> entries;
  for_each_toml_key(text, [&](const std::string& key, const toml::node& value, std::int64_t line) {
    entries.push_back({key, as_argument(text, value), line});
  });
  return entries;
}

}  // namespace sheaf::tools
