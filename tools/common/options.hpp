// A command's options as one table, from which come its flags, its --help and the keys of --config.
// A row writes to a variable of the caller's, whose value at that moment is the default.
#pragma once
#include <algorithm>
#include <concepts>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "common/command.hpp"

namespace sheaf::tools {

// These throw UsageError, saying what was found and what was expected.
std::int64_t integer_in_range(std::string_view text, std::int64_t least, std::int64_t most);
double real_in_range(std::string_view text, double least, double most);
std::size_t position_among(std::string_view text, const std::vector<std::string>& words);

struct Option {
  std::string name;         // without the dashes
  std::string placeholder;  // for the value in --help; empty for a flag, which is set to "true" or "false"
  std::string help;
  std::function<void(std::string_view)> set;  // throws UsageError
  std::string section{};
  bool given = false;
};

class Options {
public:
  // `operands` completes the usage line, as in "[FILE...]".
  Options(std::string tool, std::string operands, std::string summary);

  // The heading in --help for the options that follow.
  void section(std::string heading) { section_ = std::move(heading); }

  void add(Option option);
  void flag(std::string name, bool& target, std::string help);
  void text(std::string name, std::string placeholder, std::string& target, const std::string& help);

  // A default outside the range, or at the end of what the type holds, means "none" and is not shown.
  void real(std::string name, std::string placeholder, double& target, double least, double most,
            const std::string& help);

  template <std::integral Integer>
  void integer(std::string name, std::string placeholder, Integer& target, std::int64_t least,
               std::int64_t most, const std::string& help) {
    const bool shown = std::cmp_greater_equal(target, least) && std::cmp_less(target, most);
    add({std::move(name), std::move(placeholder), with_default(help, shown ? std::to_string(target) : ""),
         [=, &target](std::string_view value) {
           target = static_cast<Integer>(integer_in_range(value, least, most));
         }});
  }

  template <class Choice>
  void choice(std::string name, std::string placeholder, Choice& target,
              std::vector<std::pair<std::string, Choice>> choices, const std::string& help) {
    std::vector<std::string> words;
    std::string current;
    for (const auto& [word, meaning] : choices) {
      words.push_back(word);
      if (meaning == target) current = word;
    }
    add({std::move(name), std::move(placeholder), with_default(help + ": " + alternatives(words), current),
         [=, &target](std::string_view value) { target = choices[position_among(value, words)].second; }});
  }

  // Adds --config FILE.
  void allow_config();

  // Sets the options, those of --config first, and returns the operands. After printing --help or
  // --version it throws Finished.
  Arguments parse(const Arguments& arguments);

  // The files, or standard input if there are none. Throws UsageError if that would wait for a terminal.
  Arguments inputs(Arguments files) const;

  // As if from the command line. Throws UsageError.
  void set(std::string_view name, std::string_view value);

  // Whether the command line or the configuration has set it.
  bool given(std::string_view name) const;

  const std::string& tool() const { return tool_; }
  const std::vector<Option>& table() const { return table_; }
  std::string usage() const;
  std::string help() const;

  // "a, b or c"
  static std::string alternatives(const std::vector<std::string>& words);

private:
  static std::string with_default(const std::string& help, std::string_view value);
  void apply_config(const std::string& path);

  std::string tool_;
  std::string operands_;
  std::string summary_;
  std::string section_ = "Options";
  std::vector<Option> table_;
};

}  // namespace sheaf::tools
