#include "sheaf/formats/result/write.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

void append_json_string(std::string& json, std::string_view text) {
  json += '"';
  while (!text.empty()) {
    const std::size_t valid = valid_utf8_length(text);
    for (const char letter : text.substr(0, valid)) {
      if (letter == '"' || letter == '\\') json += '\\';
      if (static_cast<unsigned char>(letter) < ' ') {
        json += fmt::format("\\u{:04x}", static_cast<int>(letter));
      } else {
        json += letter;
      }
    }
    if (valid < text.size()) json += "\\ufffd";
    text.remove_prefix(std::min(valid + 1, text.size()));
  }
  json += '"';
}

template <class Items, class AppendItem>
void append_json_list(std::string& json, std::string_view brackets, const Items& items,
                      AppendItem append_item) {
  json += brackets[0];
  for (const auto& item : items) {
    if (&item != items.data()) json += ", ";
    append_item(item);
  }
  json += brackets[1];
}

void append_json(std::string& json, const Value& value) {
  if (const auto* text = value.as<std::string>()) {
    append_json_string(json, *text);
  } else if (const auto* elements = value.as<Value::Array>()) {
    append_json_list(json, "[]", *elements, [&](const Value& element) { append_json(json, element); });
  } else if (const auto* members = value.as<Value::Object>()) {
    append_json_list(json, "{}", *members, [&](const Value::Member& member) {
      append_json_string(json, member.key);
      append_json(json += ": ", member.value);
    });
  } else if (const auto* chosen = value.as<Value::Chosen>()) {
    append_json_list(json, "{}", chosen->columns, [&](int column) {
      json.append("\"x").append(std::to_string(column + 1)).append("\": 1");
    });
  } else {
    json += value.is_null() ? "null" : value.word();
  }
}

// All that the value holds, on one line, each word after a blank.
void append_words(std::string& lines, const Value& value) {
  if (const auto* elements = value.as<Value::Array>()) {
    for (const Value& element : *elements) append_words(lines, element);
  } else if (const auto* members = value.as<Value::Object>()) {
    for (const Value::Member& member : *members) append_words(lines, member.value);
  } else if (equals_ignoring_case(value.word(), "null")) {
    lines.append(" \"").append(value.word()) += '"';
  } else {
    lines.append(" ").append(value.is_null() ? "null" : quote_if_needed(value.word()));
  }
}

void append_lines(std::string& lines, const std::string& keys, const Value& value) {
  const std::string opening = keys.empty() ? keys : keys + ' ';
  const auto append_line = [&](const Value& content) {
    append_words(lines += keys, content);
    lines += '\n';
  };
  if (const auto* members = value.as<Value::Object>()) {
    for (const Value::Member& member : *members)
      append_lines(lines, opening + quote_if_needed(member.key), member.value);
  } else if (const auto* elements = value.as<Value::Array>()) {
    std::for_each(elements->begin(), elements->end(), append_line);
  } else if (const auto* chosen = value.as<Value::Chosen>()) {
    for (const int column : chosen->columns) {
      lines.append(opening).append("x").append(std::to_string(column + 1)).append(" 1\n");
    }
  } else {
    append_line(value);
  }
}

}  // namespace

std::string to_json(const Value& value) {
  std::string json;
  append_json(json, value);
  return json;
}

std::string to_lines(const Value::Object& record) {
  std::string lines;
  for (const auto& [key, value] : record) {
    if (key != "solution" || value.is_null()) {
      append_lines(lines, key, value);
      continue;
    }
    const std::size_t start = lines.size();
    append_lines(lines, "", value);
    lines.insert(start, fmt::format("solution {}\n", count_line_ends(std::string_view(lines).substr(start))));
  }
  return lines;
}

}  // namespace sheaf
