// A network from one file, or from the two tables that --arcs and --commodities name.
#pragma once
#include "common/digest.hpp"
#include "common/instance_options.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf::tools {

class NetworkInput {
public:
  void add_to(Options& options);

  // If tables are named, makes that of the arcs the only file. Throws UsageError.
  void choose_files(Arguments& files) const;

  bool has_tables() const { return !arcs_.empty(); }

  // The table of commodities, if any, is added to `digest`.
  network::Instance read(const Text& text, const InstanceOptions& format, InputOptions input,
                         Digest* digest = nullptr) const;

private:
  std::string arcs_;
  std::string commodities_;
};

}  // namespace sheaf::tools
