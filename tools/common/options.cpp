#include "common/options.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cmath>

#include "common/command_line.hpp"
#include "common/config_file.hpp"
#include "common/output.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

[[noreturn]] void refuse_value(std::string_view found, std::string_view expected) {
  throw UsageError(fmt::format("found {}, expected {}", excerpt(found), expected));
}

// Breaks the words into lines that start at `indent`; the first goes on from `line`.
std::string wrapped(std::string line, std::string_view words, std::size_t indent) {
  constexpr std::size_t width = 79;
  std::string lines;
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    if (line.size() > indent && line.size() + word.size() >= width) lines += std::exchange(line, "") + '\n';
    line.resize(line.size() > indent ? line.size() + 1 : indent, ' ');
    line += word;
    words.remove_prefix(std::min(words.size(), word.size() + 1));
  }
  return lines + line + '\n';
}

std::string help_entry(const Option& option) {
  constexpr std::size_t indent = 26;
  const std::string label = fmt::format("  --{} {}", option.name, option.placeholder);
  return label.size() < indent ? wrapped(label, option.help, indent)
                               : label + '\n' + wrapped("", option.help, indent);
}

}  // namespace

std::int64_t integer_in_range(std::string_view text, std::int64_t least, std::int64_t most) {
  const std::optional<std::int64_t> value = parse_integer(text);
  if (value && *value >= least && *value <= most) return *value;
  refuse_value(
      text, least == most ? std::to_string(least) : fmt::format("a whole number from {} to {}", least, most));
}

double real_in_range(std::string_view text, double least, double most) {
  const std::optional<double> value = equals_ignoring_case(text, "inf") ? INFINITY : parse_real(text);
  if (value && *value >= least && *value <= most) return *value;
  refuse_value(text, std::isinf(most) ? fmt::format("a number of at least {}", least)
                                      : fmt::format("a number from {} to {}", least, most));
}

std::size_t position_among(std::string_view text, const std::vector<std::string>& words) {
  const auto found = std::find(words.begin(), words.end(), to_lower(text));
  if (found == words.end()) refuse_value(text, Options::alternatives(words));
  return found - words.begin();
}

Options::Options(std::string tool, std::string operands, std::string summary)
    : tool_(std::move(tool)), operands_(std::move(operands)), summary_(std::move(summary)) {}

void Options::add(Option option) {
  option.section = section_;
  table_.push_back(std::move(option));
}

void Options::flag(std::string name, bool& target, std::string help) {
  add({std::move(name), "", std::move(help), [&target](std::string_view value) {
         target = position_among(value, {"true", "false"}) == 0;
       }});
}

void Options::text(std::string name, std::string placeholder, std::string& target, const std::string& help) {
  add({std::move(name), std::move(placeholder), with_default(help, target),
       [&target](std::string_view value) {
         if (value.empty()) throw UsageError("found nothing, expected a value");
         target = value;
       }});
}

void Options::real(std::string name, std::string placeholder, double& target, double least, double most,
                   const std::string& help) {
  const bool shown = std::isfinite(target) && target >= least && target <= most;
  add({std::move(name), std::move(placeholder), with_default(help, shown ? fmt::format("{}", target) : ""),
       [=, &target](std::string_view value) { target = real_in_range(value, least, most); }});
}

void Options::allow_config() {
  add({"config", "FILE", "Read options from a TOML file; the command line wins",
       [this](std::string_view path) { apply_config(std::string(path)); }});
}

Arguments Options::parse(const Arguments& arguments) {
  const auto print_and_finish = [](const std::string& text) {
    Output().write(text);
    throw Finished();
  };
  add({"help", "", "Print this help", [&](std::string_view) { print_and_finish(help()); }});
  add({"version", "", "Print the version", [&](std::string_view) {
         print_and_finish(fmt::format("{} (Sheaf) {}\n", tool_.substr(0, tool_.find(' ')), version()));
       }});
  CommandLine line = split_command_line(*this, arguments);
  for (const std::string_view first : {"config", "version", "help"}) {
    std::stable_partition(line.settings.begin(), line.settings.end(),
                          [&](const auto& setting) { return setting.first == first; });
  }
  for (const auto& [name, value] : line.settings) set(name, value);
  return line.operands;
}

Arguments Options::inputs(Arguments files) const {
  if (files.empty()) files = {"-"};
  if (std::ranges::find(files, "-") != files.end() && isatty(STDIN_FILENO) != 0)
    throw UsageError(fmt::format("name a file or pipe one in; see '{} --help'\n{}", tool_, usage()));
  return files;
}

void Options::set(std::string_view name, std::string_view value) {
  const auto option =
      std::find_if(table_.begin(), table_.end(), [&](const Option& row) { return row.name == name; });
  if (option == table_.end()) throw UsageError(fmt::format("there is no option --{}", name));
  try {
    option->set(value);
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("--{}: {}", name, error.what()));
  }
  option->given = true;
}

void Options::apply_config(const std::string& path) {
  for (const ConfigEntry& entry : read_config(read_text(path))) {
    try {
      if (entry.key == "config" || entry.key == "help" || entry.key == "version") {
        throw UsageError(fmt::format("--{} belongs on the command line", entry.key));
      }
      set(entry.key, entry.value);
    } catch (const UsageError& error) {
      throw InputError(path, entry.line, error.what());
    }
  }
}

bool Options::given(std::string_view name) const {
  return std::any_of(table_.begin(), table_.end(),
                     [&](const Option& row) { return row.name == name && row.given; });
}

std::string Options::usage() const {
  return fmt::format("Usage: {} {} [OPTION...]", tool_, operands_);
}

std::string Options::help() const {
  std::string page = usage() + '\n' + wrapped("", summary_, 0);
  std::string_view heading;
  for (const Option& option : table_) {
    if (option.section != heading) page += fmt::format("\n{}:\n", heading = option.section);
    page += help_entry(option);
  }
  return page + fmt::format("\nThe manual: man {}\n", tool_.substr(0, tool_.find(' ')));
}

std::string Options::alternatives(const std::vector<std::string>& words) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i)
    list += (i == 0 ? "" : i + 1 < words.size() ? ", " : " or ") + words[i];
  return list;
}

std::string Options::with_default(const std::string& help, std::string_view value) {
  return value.empty() ? help : fmt::format("{} (default {})", help, value);
}

}  // namespace sheaf::tools
