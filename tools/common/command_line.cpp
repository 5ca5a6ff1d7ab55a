#include "common/command_line.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <map>

#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

void declare_to_parser(CLI::App& parser, const Option& option) {
  const std::string names = (option.name == "help" ? "-h,--" : "--") + option.name;
  CLI::Option* declared = option.placeholder.empty() ? parser.add_flag(names) : parser.add_option(names);
  declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (!option.placeholder.empty()) declared->type_name(option.placeholder);
}

Arguments operands_among(const Arguments& leftovers, const std::string& tool) {
  Arguments operands;
  bool past_options = false;
  for (const std::string& word : leftovers) {
    if (past_options || word.size() < 2 || word[0] != '-') {
      operands.push_back(word);
    } else if (word == "--") {
      past_options = true;
    } else {
      throw UsageError(fmt::format("there is no option {}; see '{} --help'", excerpt(word), tool));
    }
  }
  return operands;
}

}  // namespace

CommandLine split_command_line(const Options& options, const Arguments& arguments) {
  CLI::App parser;
  parser.set_help_flag();
  parser.allow_extras();
  for (const Option& option : options.table()) declare_to_parser(parser, option);
  try {
    parser.parse(Arguments(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  CommandLine line{.settings = {}, .operands = operands_among(parser.remaining(), options.tool())};
  std::map<const CLI::Option*, std::size_t> uses;
  for (const CLI::Option* option : parser.parse_order()) {
    line.settings.emplace_back(option->get_lnames().front(), option->results().at(uses[option]++));
  }
  return line;
}

}  // namespace sheaf::tools
