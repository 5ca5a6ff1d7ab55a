// A family of random instances. Each has a file of its own, a line here and a row in main.cpp.
#pragma once
#include <memory>
#include <string>
#include <vector>

#include "common/options.hpp"
#include "sheaf/core/random.hpp"

namespace sheaf::tools {

class Family {
public:
  virtual ~Family() = default;

  virtual void add_options(Options& options) = 0;

  // The options that may also be given as bare words, in their order: `sheaf-gen cover 300`.
  virtual std::vector<std::string> operands() const = 0;

  // The name of an instance without its seed, such as cover-300.
  virtual std::string label() const = 0;

  // The text of one instance. Throws UsageError for sizes that do not go together.
  virtual std::string generate(Random& random) const = 0;

  // False leaves out `# instance NAME` when there is only one, as a spreadsheet would want.
  virtual bool always_named() const { return true; }
};

std::unique_ptr<Family> make_cover_family();
std::unique_ptr<Family> make_pack_family();
std::unique_ptr<Family> make_network_family();
std::unique_ptr<Family> make_knapsack_family();
std::unique_ptr<Family> make_chvatal_family();
std::unique_ptr<Family> make_load_family();

}  // namespace sheaf::tools
