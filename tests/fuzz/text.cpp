#include <fmt/core.h>

#include <sstream>

#include "common/config_file.hpp"
#include "formats/reading.hpp"
#include "sheaf-cbc/words.hpp"
#include "sheaf/formats/equipment/rules.hpp"
#include "sheaf/formats/format.hpp"
#include "sheaf/formats/text/markup.hpp"
#include "targets.hpp"

namespace sheaf::fuzz {
namespace {

std::string listed_instances(ByteSourcePtr bytes) {
  Input input(std::move(bytes), "f");
  std::string list;
  while (const std::optional<Text> text = input.next()) {
    list += fmt::format("{}|{}|{}|{}\n", text->name, text->problem, text->first_line, text->content);
    unless_refused([&] { list += to_string(detect_format(*text, all_formats())); });
  }
  return list;
}

tools::Arguments arguments_in(const std::string& bytes) {
  tools::Arguments arguments;
  std::istringstream words(bytes);
  for (std::string word; std::getline(words, word, ' ');) arguments.push_back(word);
  return arguments;
}

}  // namespace

// Gzip, encodings, the cutting into instances and the telling of formats, none of which may depend on how a
// pipe hands out the bytes.
void fuzz_stream(const std::string& bytes) {
  const std::string escaped = xml_escaped(bytes);
  require_same(escaped,
               escaped.substr(0, std::min(valid_utf8_length(escaped), escaped.find_first_of("<>\"\n"))));
  const std::string whole = listed_instances(bytes_in_memory(bytes));
  require_same(whole, whole.substr(0, valid_utf8_length(whole)));
  std::string in_pieces = "a refusal";
  unless_refused([&] { in_pieces = listed_instances(std::make_unique<test::SingleBytes>(bytes)); });
  require_same(whole, in_pieces);
}

// Settings: Cbc's command words, and the two kinds of TOML file.
void fuzz_toml(const std::string& bytes) {
  unless_refused([&] { tools::cbc::steps_of(arguments_in(bytes)); });
  const Text text = text_from(bytes);
  unless_refused([&] { tools::read_config(text); });
  equipment::read_rules(text);
}

}  // namespace sheaf::fuzz
