#include "sheaf/formats/network/read.hpp"

#include <fmt/core.h>

#include <set>

#include "sheaf/formats/network/terminals.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

class PlainNetworkReader {
public:
  explicit PlainNetworkReader(const Text& text) : text_(text), scanner_(text) {}

  network::Instance read() && {
    instance_.name = text_.name;
    while (scanner_.next_field()) {
      if (scanner_.accept("arc")) {
        read_arc();
      } else if (scanner_.accept("commodity")) {
        read_commodity();
      } else if (scanner_.accept("forbid")) {
        bans_.push_back({scanner_.line(), scanner_.name("an origin"), scanner_.name("a destination"),
                         scanner_.name("the arc's first terminal"),
                         scanner_.name("the arc's second terminal")});
      } else {
        scanner_.fail_expecting("arc, commodity or forbid");
      }
      scanner_.end_line();
    }
    for (const NamedBan& ban : bans_) add_ban(ban);
    terminals_.warn_of_similar(text_);
    return std::move(instance_);
  }

private:
  // A ban may stand before the arc and the commodity that it names.
  struct NamedBan {
    std::int64_t line;
    std::string origin;
    std::string destination;
    std::string from;
    std::string to;
  };

  int terminal(std::string_view expected) { return terminals_.insert(scanner_.name(expected)); }

  void read_arc() {
    network::Lane lane{terminal("the arc's first terminal"), terminal("the arc's second terminal"),
                       scanner_.decimal("the cost of a truck"), Decimal(1)};
    if (!scanner_.at_line_end()) lane.capacity = scanner_.decimal("the capacity of a truck");
    add_from_line(instance_, std::move(lane), text_, scanner_.line());
  }

  void read_commodity() {
    network::Shipment shipment{terminal("an origin"), terminal("a destination"),
                               scanner_.decimal("a quantity")};
    shipped_.emplace(shipment.origin, shipment.destination);
    add_from_line(instance_, std::move(shipment), text_, scanner_.line());
  }

  void add_ban(const NamedBan& ban) {
    const auto known = [&](const std::string& name) {
      const std::optional<int> number = terminals_.find(name);
      if (!number) {
        text_.fail(ban.line,
                   fmt::format("found {}, expected a terminal of some arc or commodity", excerpt(name)));
      }
      return *number;
    };
    const int origin = known(ban.origin);
    const int destination = known(ban.destination);
    const int from = known(ban.from);
    const std::optional<int> lane = instance_.find_lane(from, known(ban.to));
    if (!lane) {
      text_.fail(ban.line, fmt::format("found no arc from {} to {}, expected one to forbid",
                                       excerpt(ban.from), excerpt(ban.to)));
    }
    if (!shipped_.contains({origin, destination})) {
      text_.warn(ban.line, fmt::format("no commodity goes from {} to {}, so this line has no effect",
                                       excerpt(ban.origin), excerpt(ban.destination)));
    }
    instance_.add(network::Ban{origin, destination, *lane});
  }

  const Text& text_;
  Scanner scanner_;
  network::Instance instance_;
  Terminals terminals_{instance_};
  std::vector<NamedBan> bans_;
  std::set<std::pair<int, int>> shipped_;
};

}  // namespace

network::Instance read_network(const Text& text, Format format) {
  if (format == Format::canad) return read_canad(text);
  return format == Format::sndlib ? read_sndlib(text) : read_plain_network(text);
}

network::Instance read_plain_network(const Text& text) {
  return PlainNetworkReader(text).read();
}

}  // namespace sheaf
