#include "sheaf/formats/result/read.hpp"

#include <map>

#include "sheaf/formats/result/json.hpp"

namespace sheaf {

std::optional<Value> ResultReader::next() {
  while (scanner_.next_field()) {
    line_ = scanner_.line();
    Value record = scanner_.rest().starts_with('{') ? read_json() : Value(read_lines(false));
    if (!record["event"].is_null()) continue;
    if (record["status"].is_null() && record["solution"].is_null()) {
      scanner_.text().fail(line_,
                           "found neither a status nor a solution, expected a result as a solver prints it");
    }
    return record;
  }
  return std::nullopt;
}

Value ResultReader::read_json() {
  std::string_view rest = scanner_.rest();
  Value record = take_json(scanner_.text(), rest);
  scanner_.advance(scanner_.rest().size() - rest.size());
  return record;
}

// Up to an empty line. The count after `solution` is not held against the lines, which people edit.
Value::Object ResultReader::read_lines(bool in_solution) {
  Value::Object members;
  std::map<std::string, Value::Array> tables;
  for (; !scanner_.at_line_end() || scanner_.rest().starts_with('#'); scanner_.skip_line()) {
    if (scanner_.at_line_end()) continue;
    std::string key = scanner_.name("a key");
    if (!in_solution && key == "solution") {
      const bool none = scanner_.accept("null");
      scanner_.skip_line();
      if (!none) members.push_back({std::move(key), read_lines(true)});
      break;
    }
    if (!in_solution && scanner_.peek() == "null") continue;
    Value::Array fields{scanner_.name("a value")};
    while (!scanner_.at_line_end()) fields.emplace_back(scanner_.name("a value"));
    if (fields.size() == 1) {
      members.push_back({std::move(key), std::move(fields[0])});
    } else {
      tables[key].emplace_back(std::move(fields));
    }
  }
  for (auto& [key, rows] : tables) members.push_back({key, std::move(rows)});
  return members;
}

}  // namespace sheaf
