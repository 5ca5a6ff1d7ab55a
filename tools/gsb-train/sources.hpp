// Where gsb-train gets its instances and samples from.
#pragma once
#include <set>

#include "settings.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {

// Throws InputError.
training::Instance read_instance(const Text& text, const TrainSettings& settings);

// What sheaf-gen prints for these arguments, which blanks separate. No shell sees them. Throws UsageError if
// it fails.
std::string generated_text(const std::string& arguments);

class Sources {
public:
  // Both must outlive it.
  Sources(const TrainSettings& settings, const training::Monitor& monitor);

  using Visitor = std::function<void(const Text&)>;

  // Visits each instance or block of samples in the files. One that is bad is reported, and passed over. An
  // interruption ends the visits.
  void read(const Arguments& files, const Visitor& visit);
  void generate(const Visitor& visit);

  // Nothing, and a warning, if the same instance came before. Throws InputError.
  std::optional<training::Instance> new_instance(const Text& text);

  // Whether anything was bad.
  bool had_errors() const { return had_errors_; }

private:
  void visit_all(Input& input, const Visitor& visit);
  void report(const std::exception& error);

  const TrainSettings& settings_;
  const training::Monitor& monitor_;
  InputOptions options_;
  std::set<std::uint64_t> digests_;
  bool had_errors_ = false;
};

}  // namespace sheaf::tools
