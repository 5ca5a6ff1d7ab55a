#include "common/start_file.hpp"

#include "sheaf/formats/result/read.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {

StartFile::StartFile(const std::string& path) {
  if (path.empty()) return;
  const Text text = read_text(path);
  ResultReader reader(text);
  while (const std::optional<Value> result = reader.next()) {
    entries_[std::string((*result)["name"].word())] = {(*result)["solution"], reader.line()};
  }
  if (entries_.empty()) text.fail(1, "found no data, expected a result as a solver prints it");
}

const StartFile::Entry* StartFile::find(const std::string& name) const {
  const auto found = entries_.size() == 1 ? entries_.begin() : entries_.find(name);
  return found != entries_.end() && !found->second.solution.is_null() ? &found->second : nullptr;
}

}  // namespace sheaf::tools
