#include "common/network_input.hpp"

#include "sheaf/formats/network/read.hpp"

namespace sheaf::tools {

void NetworkInput::add_to(Options& options) {
  options.text("arcs", "FILE", arcs_, "A CSV table of a network's arcs: from, to, cost and perhaps capacity");
  options.text("commodities", "FILE", commodities_,
               "With --arcs, a CSV table of origin, destination and quantity");
}

void NetworkInput::choose_files(Arguments& files) const {
  if (arcs_.empty() != commodities_.empty()) throw UsageError("--arcs and --commodities go together");
  if (!has_tables()) return;
  if (!files.empty()) throw UsageError("--arcs and --commodities take the place of a file");
  if (arcs_ == "-" && commodities_ == "-") throw UsageError("only one table can come from standard input");
  files = {arcs_};
}

network::Instance NetworkInput::read(const Text& text, const InstanceOptions& format, InputOptions input,
                                     Digest* digest) const {
  if (!has_tables()) return read_network(text, format.format_of(text));
  Text commodities = read_text(commodities_, std::move(input));
  commodities.checkpoint = text.checkpoint;
  if (digest != nullptr) digest->add(commodities.content);
  return read_network_tables(text, commodities);
}

}  // namespace sheaf::tools
