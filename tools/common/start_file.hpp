// The results in the file of --start.
#pragma once
#include <map>
#include <string>

#include "sheaf/formats/result/value.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {

class StartFile {
public:
  struct Entry {
    Value solution;
    std::int64_t line = 0;
  };

  // An empty path gives no starts. Throws InputError.
  explicit StartFile(const std::string& path);

  // The last result with the instance's name, or else the file's only result; null if there is neither.
  const Entry* find(const std::string& name) const;

private:
  std::map<std::string, Entry> entries_;
};

}  // namespace sheaf::tools
