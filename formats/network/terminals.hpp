// The terminals of a network that is being read, by the names that people type.
#pragma once
#include "sheaf/formats/text/names.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf {

// The instance must get all of its terminals from here.
class Terminals {
public:
  explicit Terminals(network::Instance& instance) : instance_(instance) {}

  int insert(std::string_view name) {
    const int number = names_.insert(name);
    return number < std::ssize(instance_.terminals()) ? number : instance_.terminal(name);
  }

  std::optional<int> find(std::string_view name) const { return names_.find(name); }

  void warn_of_similar(const Text& text) const {
    warn_of_similar_names(instance_.terminals(), "terminals", text);
  }

private:
  network::Instance& instance_;
  Names names_;
};

}  // namespace sheaf
