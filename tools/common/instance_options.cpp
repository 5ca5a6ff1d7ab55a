#include "common/instance_options.hpp"

#include <fmt/core.h>

#include "sheaf/formats/mip/read.hpp"
#include "sheaf/formats/sets/read.hpp"

namespace sheaf::tools {

std::vector<Format> formats_of(std::initializer_list<std::string_view> families) {
  std::vector<Format> formats = all_formats();
  std::erase_if(formats, [&](Format format) { return std::ranges::count(families, family_of(format)) == 0; });
  return formats;
}

void InstanceOptions::add_to(Options& options) {
  std::vector<std::pair<std::string, std::optional<Format>>> choices{{"auto", std::nullopt}};
  for (const Format known : formats) choices.emplace_back(to_string(known), known);
  if (!formats.empty()) options.choice("format", "FORMAT", format, choices, "The layout of the input");
  if (std::find(formats.begin(), formats.end(), Format::orlib) != formats.end()) {
    options.choice("problem", "PROBLEM", problem, {{"cover", SetProblem::cover}, {"pack", SetProblem::pack}},
                   "What a set file means, whatever its '# problem' line says");
  }
  options.add({"encoding", "NAME",
               "The encoding of input without a byte-order mark (default UTF-8 if valid, else Windows-1252)",
               [this](std::string_view name) {
                 encoding = find_encoding(name);
                 if (!encoding)
                   throw UsageError(fmt::format("found {}, expected a name from 'iconv -l'", excerpt(name)));
               }});
}

Format InstanceOptions::format_of(const Text& text) const {
  if (format) return *format;
  std::vector<Format> among = formats;
  const std::string_view ruled_out = stated_problem(text)         ? "knapsack"
                                     : text.problem == "knapsack" ? "sets"
                                                                  : "";
  std::erase_if(among, [&](Format known) { return family_of(known) == ruled_out; });
  if (among.empty()) {
    text.fail(text.first_line,
              fmt::format("found '# problem {}', which this command does not solve", text.problem));
  }
  return detect_format(text, among);
}

std::optional<SetProblem> InstanceOptions::stated_problem(const Text& text) const {
  if (problem) return problem;
  if (text.problem == "cover" || text.problem == "covering") return SetProblem::cover;
  if (text.problem == "pack" || text.problem == "packing") return SetProblem::pack;
  return std::nullopt;
}

SetInstance read_set_instance(const Text& text, Format format, std::optional<SetProblem> stated) {
  if (format == Format::cats) return {read_cats(text), stated.value_or(SetProblem::pack)};
  if (!stated && !text.problem.empty()) {
    text.warn(0, fmt::format("found '# problem' with {}, expected cover or pack", excerpt(text.problem)));
  }
  const auto read = format == Format::rail      ? read_rail
                    : format == Format::steiner ? read_steiner
                                                : read_orlib;
  return {read(text), stated.value_or(SetProblem::cover)};
}

Model read_model(const Text& text, Format format) {
  return (format == Format::lp ? read_lp : format == Format::mps ? read_mps : read_fixed_mps)(text);
}

}  // namespace sheaf::tools
