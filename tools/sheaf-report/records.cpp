#include "records.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "sheaf/formats/result/json.hpp"
#include "sheaf/formats/result/write.hpp"
#include "sheaf/formats/text/input.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

using Words = std::vector<std::string>;

// The text form does not tell a number from a name that looks like one.
Value typed(std::string_view key, std::string word) {
  if (key == "name") return word;
  if (word == "null") return {};
  const std::optional<Decimal> number =
      key == "instance" || key == "split" ? std::nullopt : Decimal::parse(word);
  return number ? Value(*number) : Value(std::move(word));
}

class LineRecord {
public:
  explicit LineRecord(Scanner& scanner) : scanner_(scanner) {}

  Value::Object read() {
    if (scanner_.peek() != "name") scanner_.fail_expecting("a result as a solver prints it");
    Value::Object record;
    Words words = line();
    for (; words[0] != "solution"; words = line()) add_key(record, words);
    add_solution(record, words[1]);
    // Else the last lines of the solution were the first of another result.
    Scanner ahead = scanner_;
    if (ahead.next_field() && ahead.peek() != "name" && !ahead.rest().starts_with('{')) {
      ahead.fail_expecting("the next result");
    }
    return record;
  }

private:
  Words line() {
    Words words{scanner_.name("the rest of the result")};
    do {
      words.push_back(scanner_.name("a value"));
    } while (!scanner_.at_line_end());
    if (scanner_.rest().empty())
      scanner_.fail("found the end of the text inside a line, expected a whole result");
    scanner_.skip_line();
    return words;
  }

  void add_key(Value::Object& record, const Words& words) {
    const std::string& key = words[0];
    const bool continues = !record.empty() && record.back().key == key && key != "name";
    const bool repeats = std::ranges::any_of(record, [&](const auto& member) { return member.key == key; });
    if (words.size() > 3 || (repeats && !continues)) {
      scanner_.fail(fmt::format("found a stray line {}, expected the rest of the result", excerpt(key)));
    }
    if (!continues) {
      record.push_back({key, typed(key, words[1])});
      members_.clear();
    }
    if (words.size() == 3) {
      members_.push_back({words[1], typed(words[1], words[2])});
      record.back().value = members_;
    }
  }

  void add_solution(Value::Object& record, const std::string& count) {
    const std::optional<std::int64_t> lines = parse_integer(count);
    if (!lines && count != "null") scanner_.fail("found no count after 'solution', expected a whole result");
    const bool is_plan = Value(record)["problem"].word() == "network";
    record.push_back({"solution", !lines ? Value() : is_plan ? plan(*lines) : variables(*lines)});
  }

  Value variables(std::int64_t count) {
    Value::Object values;
    while (std::ssize(values) < count) {
      const Words words = line();
      if (words.size() != 2) scanner_.fail("found a stray line, expected a variable and its value");
      values.push_back({words[0], number(words[1])});
    }
    return values;
  }

  Value plan(std::int64_t count) {
    Value::Array trucks;
    Value::Array next;
    for (std::int64_t row = 0; row < count; ++row) {
      const Words words = line();
      if (words[0] == "trucks" && words.size() == 6) {
        trucks.emplace_back(Value::Object{{"from", words[1]},
                                          {"to", words[2]},
                                          {"count", number(words[3])},
                                          {"load", number(words[4])},
                                          {"fill", number(words[5])}});
      } else if (words[0] == "next" && words.size() == 4) {
        next.emplace_back(Value::Object{{"destination", words[1]}, {"from", words[2]}, {"to", words[3]}});
      } else {
        scanner_.fail("found a stray line, expected a row of trucks or next");
      }
    }
    return Value::Object{{"trucks", std::move(trucks)}, {"next", std::move(next)}};
  }

  Value number(const std::string& word) {
    const std::optional<Decimal> value = Decimal::parse(word);
    if (!value) scanner_.fail(fmt::format("found {}, expected a number", excerpt(word)));
    return *value;
  }

  Scanner& scanner_;
  Value::Object members_;  // of the last key
};

Value take_record(Scanner& scanner) {
  if (!scanner.rest().starts_with('{')) return LineRecord(scanner).read();
  std::string_view rest = scanner.rest();
  Value record = take_json(scanner.text(), rest);
  scanner.advance(scanner.rest().size() - rest.size());
  return record;
}

// A whole result may follow a broken one in the same line.
void skip_damage(Scanner& scanner) {
  const std::string_view rest = scanner.rest();
  const auto starts_result = [&](std::size_t at) {
    const std::string_view ahead = rest.substr(at);
    return ahead.starts_with("{\"name\":") ||
           (is_line_end(rest[at - 1]) && (ahead.starts_with('{') || ahead.starts_with("name ")));
  };
  std::size_t next = 1;
  while (next < rest.size() && !starts_result(next)) ++next;
  scanner.advance(next);
}

void read_records_of(const Text& text, const RecordSinks& sinks) {
  for (Scanner scanner(text); scanner.next_field();) {
    const std::int64_t line = scanner.line();
    const Scanner start = scanner;
    try {
      const Value record = take_record(scanner);
      if (!record["event"].is_null()) continue;
      if (record["status"].as<std::string>() == nullptr) refuse_key(record, "status", "a solver's result");
      sinks.result(record, text);
    } catch (const InputError& error) {
      sinks.damage(error);
      scanner = start;
      skip_damage(scanner);
    } catch (const std::invalid_argument& refusal) {
      sinks.damage(InputError(text.file, line, refusal.what()));
    }
  }
}

}  // namespace

void read_records(const std::string& file, const RecordSinks& sinks) {
  try {
    read_records_of(read_text(file), sinks);
  } catch (const InputError& error) {
    sinks.damage(error);
  }
}

std::optional<Decimal> number_at(const Value& object, std::string_view key) {
  std::optional<Decimal> number = object[key].number();
  if (!number && !object[key].is_null()) refuse_key(object, key, "a number");
  return number;
}

std::optional<double> amount_at(const Value& object, std::string_view key) {
  const std::optional<Decimal> number = number_at(object, key);
  if (!number) return std::nullopt;
  constexpr double largest = 1e18;
  if (number->sign() < 0 || number->to_double() > largest) refuse_key(object, key, "a number from 0 to 1e18");
  return number->to_double();
}

void refuse_key(const Value& object, std::string_view key, std::string_view expected) {
  const Value& value = object[key];
  const std::string found =
      value.is_null() ? fmt::format("no '{}'", key) : fmt::format("{} as '{}'", excerpt(to_json(value)), key);
  throw std::invalid_argument(fmt::format("found {}, expected {}", found, expected));
}

}  // namespace sheaf::tools
