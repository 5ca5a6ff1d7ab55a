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
    std::string text;
    try {
      text = generated_text(arguments);
    } catch (const UsageError& error) {
      if (!monitor_.is_interrupted()) report(error);  // Ctrl-C ends sheaf-gen too
      continue;
    }
    Input input(bytes_in_memory(std::move(text)), arguments, options_);
    visit_all(input, visit);
  }
}

std::optional<training::Instance> Sources::new_instance(const Text& text) {
  training::Instance instance = read_instance(text, settings_);
  if (digests_.insert(instance.label.digest).second) return instance;
  text.warn(text.first_line, "left out, since the same instance came before");
  return std::nullopt;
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
      report(error);
    }
  }
}

void Sources::report(const std::exception& error) {
  monitor_.progress("");
  complain("gsb-train", error.what());
  had_errors_ = true;
}

}  // namespace sheaf::tools
