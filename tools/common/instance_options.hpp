// The options that say how to read an instance, for every command that reads them.
#pragma once
#include <optional>
#include <vector>

#include "common/options.hpp"
#include "sheaf/core/model.hpp"
#include "sheaf/core/set_check.hpp"
#include "sheaf/formats/format.hpp"

namespace sheaf::tools {

// The formats of these families, such as "sets".
std::vector<Format> formats_of(std::initializer_list<std::string_view> families);

struct InstanceOptions {
  std::vector<Format> formats{};  // those that the command reads
  std::optional<Format> format{};
  std::optional<Encoding> encoding{};
  std::optional<SetProblem> problem{};

  // --encoding; --format if there are formats; --problem if a set format is among them.
  void add_to(Options& options);

  // --format, or else the detected one. A stated covering or packing rules out the knapsack layouts.
  Format format_of(const Text& text) const;

  // --problem, or else the text's `# problem` line.
  std::optional<SetProblem> stated_problem(const Text& text) const;
};

struct SetInstance {
  SetSystem system;
  SetProblem problem = SetProblem::cover;
};

// For a format of the family "sets". Without a `stated` problem it is a covering, or an auction's packing.
SetInstance read_set_instance(const Text& text, Format format, std::optional<SetProblem> stated);

// For a format of the family "mip".
Model read_model(const Text& text, Format format);

}  // namespace sheaf::tools
