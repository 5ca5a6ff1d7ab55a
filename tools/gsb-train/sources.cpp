#include "sources.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace sheaf::tools {

Sources::Sources(const TrainSettings& settings, const training::Monitor& monitor)
    : settings_(settings),
      monitor_(monitor),
      options_{.encoding = settings.input.encoding,
               .limits = {.interrupt = monitor.interrupt},
               .warnings = monitor.warn} {}

void Sources::read(const Arguments& files, const Visitor& visit) {
  for (const std::string& file : files) {
    if (file == "-" && isatty(STDIN_FILENO) != 0)
      throw UsageError("name a file or pipe one in; see 'gsb-train --help'");
    Input input(file, options_);
    visit_all(input, visit);
  }
}

void Sources::generate(const Visitor& visit) {
  for (const std::string& arguments : settings_.generate) {
    if (monitor_.is_interrupted()) return;
    Input input(bytes_in_memory(generated_text(arguments)), arguments, options_);
    visit_all(input, visit);
  }
}

void Sources::visit_all(Input& input, const Visitor& visit) {
  while (!monitor_.is_interrupted()) {
    try {
      const std::optional<Text> text = input.next();
      if (!text) return;
      visit(*text);
    } catch (const ReadingStopped&) {
      return;
    } catch (const InputError& error) {
      monitor_.progress("");
      complain("gsb-train", error.what());
      had_errors_ = true;
    }
  }
}

}  // namespace sheaf::tools
