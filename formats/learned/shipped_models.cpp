#include <dlfcn.h>
#include <fmt/core.h>

#include <filesystem>

#include "sheaf/formats/learned/model_file.hpp"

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

}  // namespace sheaf::learned
