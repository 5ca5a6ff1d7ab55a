#include "sheaf/formats/learned/shipped_models.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <filesystem>

#include "sheaf/formats/text/input.hpp"

namespace sheaf::learned {
namespace {

// No path is built in, so that an installation may be moved.
std::filesystem::path library_folder() {
  static constexpr char inside_the_library = 0;
  Dl_info library{};
  if (dladdr(&inside_the_library, &library) == 0) throw std::runtime_error("cannot tell where libsheaf is");
  return std::filesystem::weakly_canonical(library.dli_fname).parent_path();
}

}  // namespace

std::string shipped_model_path(std::string_view problem) {
  const std::string model = fmt::format("share/sheaf/models/{}.json", problem == "mip" ? "cover" : problem);
  const std::filesystem::path prefix = library_folder().parent_path();
  // The second is for a library in a folder such as lib/x86_64-linux-gnu.
  for (const std::filesystem::path& path : {prefix / model, prefix.parent_path() / model}) {
    if (std::error_code ignored; std::filesystem::exists(path, ignored)) return path;
  }
  throw std::runtime_error(
      fmt::format("the model {} is missing from this installation", (prefix / model).string()));
}

BranchingOptions ShippedModels::complete(BranchingOptions options, std::string_view problem,
                                         bool plain) const {
  if (options.rule == Rule::automatic) {
    // By the figures in sheaf-learning(7).
    if (plain && problem != "mip") options.rule = Rule::learned_sb;
    options.rankers = nullptr;
  }
  if (!is_learned(options.rule) || options.rankers) return options;
  const std::scoped_lock lock(mutex_);
  std::shared_ptr<const Rankers>& rankers = rankers_[std::string(problem)];
  if (!rankers)
    rankers =
        std::make_shared<const Rankers>(read_model_file(read_text(shipped_model_path(problem))).rankers);
  options.rankers = rankers;
  return options;
}

}  // namespace sheaf::learned
