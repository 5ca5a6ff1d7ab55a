#include "support/manual.hpp"

#include <catch2/catch.hpp>
#include <sstream>

#include "installation.hpp"
#include "sheaf/formats/text/text.hpp"
#include "support/files.hpp"

namespace sheaf::test {
namespace {

std::vector<std::filesystem::path> manual_pages() {
  std::vector<std::filesystem::path> pages;
  for (const std::filesystem::path& page : std::filesystem::directory_iterator(source_path("man"))) {
    if (page.extension() == ".scd") pages.push_back(page);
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

// A crontab line runs as cron would run it: by sh, at home, and with next to no environment.
std::string as_command(const std::string& line) {
  if (line.empty() || std::isdigit(line[0]) == 0 || !contains(line, " * * ")) return line;
  CHECK_FALSE(contains(line, "%"));
  return fmt::format(
      "cut -d ' ' -f 6- > cron-job <<'END'\n{}\nEND\n"
      R"(env -i HOME="$PWD" PATH="$PREFIX/bin:/usr/bin:/bin" sh cron-job < /dev/null > mail 2>&1; test ! -s mail)",
      line);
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
      script += as_command(unescaped(line)) + '\n';
    } else if (!in_block && line.starts_with("# ")) {
      in_section = line == "# EXAMPLES";
    }
  }
  return script;
}

// Each command, and each subcommand that its help names.
std::vector<std::string> all_commands() {
  std::istringstream lines(run(use_installation() + R"(for path in "$PREFIX"/bin/*; do
      echo "${path##*/}"
      "$PREFIX/share/sheaf/completion/candidates" "$path" '' | sed -n "s/^\(.*\):$/${path##*/} \1/p"
    done)")
                               .out);
  std::vector<std::string> commands;
  for (std::string line; std::getline(lines, line);) commands.push_back(line);
  return commands;
}

TEST_CASE("Each option in --help is in the command's page") {
  const std::vector<std::string> commands = all_commands();
  CHECK_THAT(commands, Catch::Contains(std::vector<std::string>{"gsb-solve", "gsb-train tune",
                                                                "sheaf-gen loads", "sheaf-slurm"}));
  for (const std::string& command : commands) {
    CAPTURE(command);
    CHECK_THAT(undocumented_options(command), Catch::Equals(std::vector<std::string>()));
  }
}

TEST_CASE("The examples in the manual work as typed, on an installation") {
  for (const std::filesystem::path& page : manual_pages()) {
    const std::string examples = examples_in(page);
    CAPTURE(page);
    if (page.string().ends_with(".1.scd")) CHECK_FALSE(examples.empty());
    if (examples.empty()) continue;
    std::string script = use_installation() + "set -eo pipefail\n";
    if (contains(examples, "pkg-config"))
      script += "export LD_LIBRARY_PATH=$(pkg-config --variable=libdir sheaf)\n";
    script += examples;
    const TempFolder folder;
    const std::optional<Outcome> outcome =
        contains(examples, "sheaf-slurm") ? run_with_slurm(folder, script) : folder.run(script);
    if (!outcome) continue;
    CAPTURE(outcome->err);
    CHECK(outcome->status == 0);
    // 4 is the size of the largest stable set in the Paley graph of order 37.
    if (page.stem() == "libsheaf.3") {
      CHECK_THAT(
          outcome->out,
          Catch::Matches(R"([\s\S]*\nstatus optimal\nobjective 4\ncuts [1-9]\d*\nbranches [1-9]\d*\n)"));
    }
  }
}

TEST_CASE("The commands of the README work as typed, and its package is complete") {
  const TempFolder folder;
  // What needs root goes into a folder or is only simulated. This test is itself a part of tests/run.
  const Outcome outcome = folder.run(R"(set -eo pipefail
    for entry in formats tools; do ln -s "$SOURCE/$entry" .; done
    ln -s "$BUILD" build
    export SHEAF_BUILD=$BUILD DESTDIR=$PWD/root PATH=${PATH#*:}
    sudo() {
      case $1 in
        apt) apt-get --simulate "${@:2}" ;;
        ldconfig) ;;
        *) "$@" ;;
      esac
    }
    sed -n '/^```sh$/,/^```$/p' "$SOURCE/README.md" | grep -v -e '^```' -e '^tests/run' > readme
    source readme)");
  CAPTURE(outcome.err);
  REQUIRE(outcome.status == 0);
  CHECK_THAT(outcome.out, Catch::Contains("status optimal") && Catch::Contains("Inst sheaf"));
  CHECK_THAT(folder.run("dpkg-deb --field build/sheaf_*.deb Depends").out,
             Catch::Contains("libglpk") && Catch::Contains("libgmp-dev") && !Catch::Contains("sheaf"));
  const Outcome unpacked =
      folder.run(R"(set -e; dpkg-deb --extract build/sheaf_*.deb deb; PATH=$PWD/deb/usr/bin:${PATH#*:}
    man gsb-solve | grep -c SYNOPSIS; sheaf-gen chvatal | mvb-knapsack --json | jq -r .status)");
  CHECK(unpacked.out == "1\noptimal\n");
  CHECK(folder.run("zcat deb/usr/share/doc/sheaf/changelog.gz | dpkg-parsechangelog -l - -S Version").out ==
        folder.run("dpkg-deb --field build/sheaf_*.deb Version").out);
}

TEST_CASE("The map names every page, and every page that is named exists") {
  const std::string map = read_file(source_path("man/sheaf.7.scd"));
  for (const std::filesystem::path& page : manual_pages()) {
    const std::string name = page.stem().stem();
    CAPTURE(page);
    CHECK((name == "sheaf" || contains(map, fmt::format("*{}*({})", name, page.stem().string().back()))));
  }
  const Outcome dangling = run(R"(cd "$SOURCE/man"
    grep -ohE '\*(sheaf|libsheaf|gsb|mvb|sndp|equip)[a-z-]*\*\([0-9]\)' *.scd | sort -u | tr -d '*)' | tr '(' . |
      while read -r page; do test -f "$page.scd" || echo "$page"; done)");
  CHECK_THAT(dangling.out, Catch::Equals(""));
}

TEST_CASE("The built pages pass mandoc's lint") {
  const Outcome outcome = run(R"(mandoc -T lint "$BUILD"/man/man?/*)");
  CHECK_THAT(outcome.out, Catch::Equals(""));
  CHECK(outcome.status == 0);
}

}  // namespace
}  // namespace sheaf::test
