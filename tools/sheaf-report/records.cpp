#include "records.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "sheaf/formats/result/json.hpp"
#include "sheaf/formats/result/read.hpp"
#include "sheaf/formats/result/write.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf::tools {
namespace {

using Words = std::vector<std::string>;

// The text form does not tell a number from a name that looks like one.
Value typed(std::string_view key, std::string word) {
  if (key == "name") return word;
  if (equals_ignoring_case(word, "null")) return {};
  if (holds_keyword(key) || key == "sense") return to_lower(word);
  const std::optional<Decimal> number =
      key == "instance" || key == "split" ? std::nullopt : Decimal::parse(word);
  return number ? Value(*number) : Value(std::move(word));
}

// Cut short anywhere, these would be no value at all.
bool shows_its_end(const Words& words, std::string_view problem) {
  if (words[0] == "solution" && words[1] == "null") return true;
  return (problem == "cover" || problem == "pack" || problem == "knapsack") &&
         words[1] == (words[0] == "solution" ? "0" : "1");
}

class LineRecord {
public:
  explicit LineRecord(Scanner& scanner) : scanner_(scanner) {}

  Value::Object read() {
    if (!Scanner(scanner_).accept("name")) scanner_.fail_expecting("a result as a solver prints it");
    Words words = keyed_line();
    for (; words[0] != "solution"; words = keyed_line()) add_key(words);
    close_key();
    add_solution(words[1]);
    // Else the last lines of the solution were the first of another result.
    Scanner ahead = scanner_;
    if (ahead.next_field() && !ahead.rest().starts_with('{') && !ahead.accept("name")) {
      ahead.fail_expecting("the next result");
    }
    return std::move(record_);
  }

private:
  Words line() {
    scanner_.next_field();
    Words words{scanner_.name("the rest of the result")};
    do {
      words.push_back(scanner_.name("a value"));
    } while (!scanner_.at_line_end());
    if (scanner_.rest().empty() && !shows_its_end(words, problem_)) {
      scanner_.fail(
          "found the end of the text inside a line, expected a whole result; if it is one, end the line");
    }
    scanner_.skip_line();
    return words;
  }

  Words keyed_line() {
    Words words = line();
    words[0] = to_lower(words[0]);
    if (words.size() == 3) words[1] = to_lower(words[1]);
    return words;
  }

  void add_key(const Words& words) {
    const std::string& key = words[0];
    const bool continues = !record_.empty() && record_.back().key == key && key != "name";
    const bool repeats = !keys_.insert(key).second;
    if (words.size() > 3 || (repeats && !continues)) {
      scanner_.fail(fmt::format("found a stray line {}, expected the rest of the result", excerpt(key)));
    }
    if (!continues) {
      close_key();
      record_.push_back({key, typed(key, words[1])});
    }
    if (words.size() == 3) members_.push_back({words[1], typed(words[1], words[2])});
    if (key == "problem") problem_ = to_lower(words[1]);
  }

  void close_key() {
    if (!members_.empty()) record_.back().value = std::exchange(members_, {});
  }

  void add_solution(const std::string& count) {
    const std::optional<std::int64_t> lines = parse_integer(count);
    if (!lines && !equals_ignoring_case(count, "null"))
      scanner_.fail("found no count after 'solution', expected a whole result");
    record_.push_back({"solution", !lines                  ? Value()
                                   : problem_ == "network" ? plan(*lines)
                                                           : variables(*lines)});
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
      if (equals_ignoring_case(words[0], "trucks") && words.size() == 6) {
        trucks.emplace_back(Value::Object{{"from", words[1]},
                                          {"to", words[2]},
                                          {"count", number(words[3])},
                                          {"load", number(words[4])},
                                          {"fill", number(words[5])}});
      } else if (equals_ignoring_case(words[0], "next") && words.size() == 4) {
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
  Value::Object record_;
  std::set<std::string> keys_;
  std::string problem_;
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

}  // namespace

void read_records(const Text& text, const RecordSinks& sinks) {
  constexpr int most_damaged = 1000;  // each may cost a pass over the text
  int damaged = 0;
  for (Scanner scanner(text); scanner.next_field();) {
    const std::int64_t line = scanner.line();
    if (damaged == most_damaged) {
      return sinks.damage(InputError(text.file, line,
                                     fmt::format("found {} damaged results; the rest is not read", damaged)));
    }
    const Scanner start = scanner;
    try {
      const Value record = take_record(scanner);
      if (!record["event"].is_null()) continue;
      if (record["status"].as<std::string>() == nullptr) refuse_key(record, "status", "a solver's result");
      sinks.result(record, text);
    } catch (const InputError& error) {
      sinks.damage(error);
      ++damaged;
      scanner = start;
      skip_damage(scanner);
    } catch (const std::invalid_argument& refusal) {
      sinks.damage(InputError(text.file, line, refusal.what()));
    }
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
