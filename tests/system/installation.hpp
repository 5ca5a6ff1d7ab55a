// Sheaf as cmake --install leaves it, after a move to another folder.
#pragma once
#include <fmt/core.h>

#include <optional>

#include "support/shell.hpp"

namespace sheaf::test {

// Shell lines that put that installation in the place of the build tree, and name it $PREFIX.
inline std::string use_installation() {
  static const TempFolder folder;
  static const Outcome installed =
      folder.run(R"(cmake --install "$BUILD" --prefix "$PWD/first" && mv first moved)");
  if (installed.status != 0) throw std::runtime_error("cannot install: " + installed.err);
  return fmt::format("export PREFIX='{}/moved'\n", folder.path().string()) +
         R"(export PATH=$PREFIX/bin:${PATH#*:} PKG_CONFIG_PATH=$(echo "$PREFIX"/lib*/pkgconfig "$PREFIX"/lib/*/pkgconfig | tr ' ' :)
)";
}

// Runs a script beside a one-node Slurm. If that cannot start, this says so and returns nothing.
inline std::optional<Outcome> run_with_slurm(const TempFolder& folder, const std::string& script) {
  folder.write("slurm-script", script);
  Outcome outcome = folder.run(R"(exec "$SOURCE/tests/support/with-slurm" bash slurm-script)");
  constexpr int cannot_start = 77;
  if (outcome.status != cannot_start) return outcome;
  fmt::print("skipped: a test that starts Slurm, since {}", outcome.err);
  return std::nullopt;
}

}  // namespace sheaf::test
