// The top level of a TOML file, whose keys are words of ours and so may be in any letter case.
#pragma once
#include <toml++/toml.h>

#include <algorithm>
#include <set>
#include <vector>

#include "sheaf/formats/text/toml.hpp"

namespace sheaf {

// Calls take(key in lower case, value, line) in the order of the file. Throws InputError.
template <class Take>
void for_each_toml_key(const Text& text, Take take) {
  toml::table document;
  try {
    document = toml::parse(strict_toml(text));
  } catch (const toml::parse_error& error) {
    text.fail(error.source().begin.line, error.description());
  }
  std::vector<const toml::key*> keys;
  keys.reserve(document.size());
  for (const auto& [key, value] : document) keys.push_back(&key);
  std::ranges::stable_sort(keys, {}, [](const toml::key* key) { return key->source().begin.line; });
  std::set<std::string> seen;
  for (const toml::key* key : keys) {
    const std::string word = to_lower(key->str());
    const std::int64_t line = key->source().begin.line;
    if (!seen.insert(word).second) text.fail(line, "found " + excerpt(word) + " twice, expected it once");
    take(word, *document.get(key->str()), line);
  }
}

}  // namespace sheaf
