// Where tests find their data.
#pragma once
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sheaf::test {

// A path in the checkout, such as "formats/examples/stations.txt".
std::string source_path(std::string_view relative);

// A path in ../shared beside the checkout, such as "data/scp/orlib/scp41.txt". If it is absent, this says
// that the test is skipped and returns nothing.
std::optional<std::string> shared_path(std::string_view relative);

struct KnownValue {
  std::string path;  // of the instance
  std::string value;
  std::string kind;  // optimal, best-known, infeasible or unbounded
};

// The published values for the files of ../shared/data whose path starts with `prefix`, such as
// "scp/orlib/scp4". None, and the same notice, if the folder is absent.
std::vector<KnownValue> known_values(std::string_view prefix);

}  // namespace sheaf::test
