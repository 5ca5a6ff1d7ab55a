// The native format of SNDlib (Orlowski, Pióro, Tomaszewski and Wessäly). A link becomes an arc in each
// direction, whose truck is the link's first module.
#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/network/parallel_lanes.hpp"
#include "sheaf/formats/network/terminals.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

class SndlibReader {
public:
  explicit SndlibReader(const Text& text) : text_(text), scanner_(text), lanes_(text) {}

  network::Instance read() && {
    instance_.name = text_.name;
    if (scanner_.next_field() && scanner_.peek().starts_with('?')) scanner_.skip_line();
    bool has_demands = false;
    while (scanner_.next_field()) {
      const std::string section = to_lower(word("the name of a section"));
      has_demands = has_demands || section == "demands";
      expect('(');
      if (section == "nodes" || section == "links" || section == "demands") {
        while (!accept(')')) read_entry(section);
      } else {
        skip_to_closing_bracket();
      }
    }
    if (!has_demands) scanner_.fail_expecting("a section DEMANDS");
    lanes_.add_to(instance_);
    return std::move(instance_);
  }

private:
  void read_entry(std::string_view section) {
    const std::string_view name = word("a name or ')'");
    if (section == "nodes") {
      terminals_.insert(name);
      if (accept('(')) skip_to_closing_bracket();
      return;
    }
    const std::int64_t line = scanner_.line();
    expect('(');
    const int from = node();
    const int to = node();
    expect(')');
    if (section == "links") return read_link(from, to, line);
    number("a routing unit");
    add_from_line(instance_, network::Shipment{from, to, number("a demand")}, text_, line);
    word("the longest path");
  }

  void read_link(int from, int to, std::int64_t line) {
    Decimal capacity = number("the installed capacity");
    Decimal cost = number("its cost");
    number("a routing cost");
    number("a setup cost");
    expect('(');
    const bool has_modules = !accept(')');
    if (has_modules) {
      capacity = number("the capacity of a module");
      cost = number("the cost of a module");
      while (!accept(')')) number("a further module or ')'");
    }
    if (!has_modules && capacity.sign() == 0) return text_.warn(line, "a link with no capacity is left out");
    lanes_.offer({from, to, cost, capacity}, line);
    if (from != to) lanes_.offer({to, from, cost, capacity}, line);
  }

  // Brackets need no blanks around them.
  std::string_view peek_word() {
    scanner_.next_field();
    const std::string_view rest = scanner_.rest();
    const auto ends_word = [](char letter) { return is_separator(letter) || letter == '(' || letter == ')'; };
    return {rest.begin(), std::ranges::find_if(rest, ends_word)};
  }

  std::string_view word(std::string_view expected) {
    const std::string_view found = peek_word();
    if (found.empty()) scanner_.fail_expecting(expected);
    scanner_.advance(found.size());
    return found;
  }

  Decimal number(std::string_view expected) {
    const std::optional<Decimal> value = Decimal::parse(peek_word());
    if (!value) scanner_.fail_expecting(expected);
    word(expected);
    return *value;
  }

  int node() {
    const std::optional<int> known = terminals_.find(peek_word());
    if (!known) scanner_.fail_expecting("a node of the section NODES");
    word("a node");
    return *known;
  }

  bool accept(char bracket) {
    if (!scanner_.next_field() || !scanner_.rest().starts_with(bracket)) return false;
    scanner_.advance(1);
    return true;
  }

  void expect(char bracket) {
    if (!accept(bracket)) scanner_.fail_expecting(fmt::format("'{}'", bracket));
  }

  void skip_to_closing_bracket() {
    for (std::int64_t depth = 1; depth > 0;) {
      if (accept('(')) {
        ++depth;
      } else if (accept(')')) {
        --depth;
      } else {
        word("')'");
      }
    }
  }

  const Text& text_;
  Scanner scanner_;
  ParallelLanes lanes_;
  network::Instance instance_;
  Terminals terminals_{instance_};
};

}  // namespace

network::Instance read_sndlib(const Text& text) {
  return SndlibReader(text).read();
}

}  // namespace sheaf
