#include "support/manual.hpp"

#include <catch2/catch.hpp>
#include <sstream>

#include "sheaf/formats/text/text.hpp"
#include "support/files.hpp"
#include "support/shell.hpp"

namespace sheaf::test {
namespace {

std::vector<std::filesystem::path> manual_pages(std::string_view ending) {
  std::vector<std::filesystem::path> pages;
  for (const std::filesystem::path& page : std::filesystem::directory_iterator(source_path("man"))) {
    if (page.string().ends_with(ending)) pages.push_back(page);
  }
  REQUIRE_FALSE(pages.empty());
  return pages;
}

// scdoc takes a backslash for an escape even in a literal block.
std::string unescaped(std::string line) {
  for (std::size_t at = line.find('\\'); at != std::string::npos; at = line.find('\\', at + 1))
    line.erase(at, 1);
  return line;
}

// The literal blocks of the section EXAMPLES, as one script.
std::string examples_in(const std::filesystem::path& page) {
  std::string script;
  std::istringstream lines(read_file(page));
  bool in_section = false;
  bool in_block = false;
  for (std::string line; std::getline(lines, line);) {
    if (trim(line) == "```") {
      in_block = !in_block;
    } else if (in_block && in_section) {
      script += unescaped(line) + '\n';
    } else if (!in_block && line.starts_with("# ")) {
      in_section = line == "# EXAMPLES";
    }
  }
  return script;
}

TEST_CASE("Each option in --help is in the command's page") {
  std::vector<std::string> commands{"sheaf-gen cover", "sheaf-gen pack"};
  for (const std::filesystem::path& folder : std::filesystem::directory_iterator(source_path("tools"))) {
    if (exists(folder / "main.cpp")) commands.push_back(folder.filename());
  }
  for (const std::string& command : commands) {
    CAPTURE(command);
    CHECK_THAT(undocumented_options(command), Catch::Equals(std::vector<std::string>()));
  }
}

TEST_CASE("The examples in the commands' pages work as typed") {
  for (const std::filesystem::path& page : manual_pages(".1.scd")) {
    const std::string script = examples_in(page);
    const Outcome outcome = run("ln -s \"$SOURCE/formats\" .; set -eo pipefail\n" + script);
    CAPTURE(page, outcome.err);
    CHECK_FALSE(script.empty());
    CHECK(outcome.status == 0);
  }
}

TEST_CASE("The built pages pass mandoc's lint") {
  const Outcome outcome =
      run("mandoc -T lint -W warning \"$(dirname \"$(command -v gsb-solve)\")\"/../man/man?/*");
  CHECK(outcome.out.empty());
  CHECK(outcome.status == 0);
}

}  // namespace
}  // namespace sheaf::test
