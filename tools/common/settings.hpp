// The options that every solver takes.
#pragma once
#include <cstdint>
#include <string>

#include "common/instance_options.hpp"
#include "sheaf/core/limits.hpp"

namespace sheaf::tools {

struct Settings {
  InstanceOptions input{};
  Limits limits{};       // `memory` is for the whole process here
  bool sharded = false;  // even as shard 1 of 1
  std::uint64_t seed = 0;
  std::string start_file{};
  std::string debug_file{};
  std::string model_file{};
  std::string output_file{};
  bool json = false;
  bool log = false;
  bool quiet = false;

  void add_to(Options& options, bool with_start, bool with_shard);

  // Throws UsageError for options that do not go together.
  void check() const;
};

}  // namespace sheaf::tools
