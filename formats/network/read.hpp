// The readers of networks. All throw InputError.
#pragma once
#include <stdexcept>

#include "sheaf/formats/format.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf {

// For a format of the family "network".
network::Instance read_network(const Text& text, Format format);

// Lines `arc`, `commodity` and `forbid`.
network::Instance read_plain_network(const Text& text);

// Files of related problems; sheaf-network(5) says what is taken from them.
network::Instance read_canad(const Text& text);
network::Instance read_sndlib(const Text& text);

// Two tables with a header each.
network::Instance read_network_tables(const Text& arcs, const Text& commodities);

// Adds a lane or shipment that stands on a line of the text, and blames that line if the instance refuses it.
template <class Entry>
void add_from_line(network::Instance& instance, Entry entry, const Text& text, std::int64_t line) {
  try {
    instance.add(std::move(entry));
  } catch (const std::invalid_argument& refusal) {
    text.fail(line, refusal.what());
  }
}

}  // namespace sheaf
