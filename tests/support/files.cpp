#include "support/files.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace sheaf::test {

std::string source_path(std::string_view relative) {
  return std::filesystem::path(SHEAF_SOURCE_DIR) / relative;
}

std::optional<std::string> shared_path(std::string_view relative) {
  const std::filesystem::path path =
      std::filesystem::path(SHEAF_SOURCE_DIR).parent_path() / "shared" / relative;
  if (std::filesystem::exists(path)) return path;
  fmt::print("skipped: a test that needs ../shared/{}\n", relative);
  return std::nullopt;
}

std::vector<KnownValue> known_values(std::string_view prefix) {
  const std::optional<std::string> path = shared_path("data/optima.tsv");
  if (!path) return {};
  std::vector<KnownValue> values;
  std::ifstream table(*path);
  for (std::string line; std::getline(table, line);) {
    if (!line.starts_with(prefix)) continue;
    std::istringstream fields(line);
    KnownValue known;
    std::string sense;
    for (std::string* field : {&known.path, &sense, &known.value, &known.kind})
      std::getline(fields, *field, '\t');
    known.path = std::filesystem::path(*path).parent_path() / known.path;
    values.push_back(known);
  }
  return values;
}

}  // namespace sheaf::test
