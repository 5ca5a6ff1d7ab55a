#include "sheaf/formats/result/read.hpp"

#include <map>
#include <set>

#include "sheaf/formats/result/json.hpp"

namespace sheaf {
namespace {

// The lines `key field field...` of one key make a table.
class LineMembers {
public:
  void read(Scanner& scanner, std::string key, bool lower_case) {
    const std::string first = scanner.name("a value");
    Value::Array fields{lower_case ? to_lower(first) : first};
    while (!scanner.at_line_end()) fields.emplace_back(scanner.name("a value"));
    if (fields.size() == 1) {
      members_.push_back({std::move(key), std::move(fields[0])});
    } else {
      tables_[to_lower(key)].emplace_back(std::move(fields));
    }
  }

  Value::Object finish() && {
    for (auto& [key, rows] : tables_) members_.push_back({key, std::move(rows)});
    return std::move(members_);
  }

private:
  Value::Object members_;
  std::map<std::string, Value::Array> tables_;
};

// A variable may be called `name` too, but its value is a number.
bool opens_result(Scanner line) {
  if (line.accept("name")) {
    if (!parse_real(line.peek())) return true;
    line.skip_line();
    line.next_field();
  }
  return (line.accept("problem") || line.accept("status")) && !parse_real(line.peek());
}

}  // namespace

bool holds_keyword(std::string_view key) {
  return key == "problem" || key == "status" || key == "stop";
}

std::optional<Value> ResultReader::next() {
  while (scanner_.next_field()) {
    line_ = scanner_.line();
    Value record = scanner_.rest().starts_with('{') ? read_json() : Value(read_lines());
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

// False at the end of the text, and at a result in JSON.
bool ResultReader::next_line(bool& after_gap) {
  after_gap = false;
  for (scanner_.skip_line(); scanner_.at_line_end() && !scanner_.rest().empty(); scanner_.skip_line())
    after_gap = after_gap || !scanner_.rest().starts_with('#');
  return scanner_.next_field() && !scanner_.rest().starts_with('{');
}

// Empty lines may stand anywhere or be missing, so it is the keys that tell where the next result starts.
Value::Object ResultReader::read_lines() {
  LineMembers members;
  std::set<std::string> seen;
  bool after_gap = false;
  do {
    const std::string key = to_lower(Scanner(scanner_).name("a key"));
    const bool repeats = (key == "name" || holds_keyword(key)) && !seen.insert(key).second;
    if (repeats || (key == "name" && after_gap)) break;
    scanner_.name("a key");
    const bool is_null = scanner_.accept("null");
    if (key == "solution") {
      Value::Object record = std::move(members).finish();
      if (!is_null) record.push_back({key, read_solution()});
      return record;
    }
    if (!is_null) members.read(scanner_, key, holds_keyword(key));
  } while (next_line(after_gap));
  return std::move(members).finish();
}

// The count after `solution` is not held against the lines, which people edit.
Value::Object ResultReader::read_solution() {
  LineMembers members;
  for (bool after_gap = false; next_line(after_gap);) {
    if (opens_result(scanner_) || (after_gap && scanner_.peek() == "solution")) break;
    members.read(scanner_, scanner_.name("a key"), false);
  }
  return std::move(members).finish();
}

}  // namespace sheaf
