#include "sheaf/formats/text/input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sheaf/formats/text/collection.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

std::string from_windows_1252(std::string_view bytes) {
  std::string text;
  Transcoder("WINDOWS-1252", "UTF-8").convert(bytes, text);
  return text;
}

std::string name_in_utf8(std::string_view name) {
  return valid_utf8_length(name) == name.size() ? std::string(name) : from_windows_1252(name);
}

// Only extensions that say nothing about the instance go: data.27 keeps its number.
std::string name_after_file(std::string_view path) {
  if (path == "-") return "stdin";
  std::string_view name = path.substr(path.rfind('/') + 1);
  for (const std::string_view extension :
       {".gz", ".txt", ".dat", ".mps", ".lp", ".csv", ".tsv", ".kp", ".in"}) {
    const std::size_t stem = name.size() - extension.size();
    if (name.size() > extension.size() && equals_ignoring_case(name.substr(stem), extension)) {
      name = name.substr(0, stem);
    }
  }
  return name_in_utf8(name);
}

// Where the line begins if only blanks precede `position` in it. Joined files bring their byte-order marks.
std::size_t start_of_blank_line(std::string_view text, std::size_t position) {
  std::string_view before = text.substr(0, position);
  while (before.ends_with(' ') || before.ends_with('\t')) before.remove_suffix(1);
  if (before.ends_with(utf8_mark)) before.remove_suffix(utf8_mark.size());
  return before.empty() || is_line_end(before.back()) ? before.size() : nowhere;
}

// In Windows-1252 these would be pairs such as Ã¼, which no language has.
std::size_t find_utf8_letter(std::string_view bytes) {
  for (std::size_t at = bytes.find('\xC3'); at < bytes.size() - 1; at = bytes.find('\xC3', at + 1)) {
    if (is_continuation_byte(bytes[at + 1])) return at;
  }
  return nowhere;
}

// What follows `# problem`, if it is one word. After a colon it is more often the instance's name.
std::optional<std::string> stated_problem(std::string_view keyword, std::string_view value) {
  constexpr std::size_t longest = 64;
  const std::string word = to_lower(trim(value.substr(0, value.find('#'))));
  if (word.size() > longest || word.find_first_of(" \t") != nowhere) return std::nullopt;
  const bool is_known = word.starts_with("cover") || word.starts_with("pack") || word == "knapsack";
  return keyword == "problem" || (keyword == "problem:" && is_known) ? std::optional(name_in_utf8(word))
                                                                     : std::nullopt;
}

}  // namespace

Input::Input(std::string path, InputOptions options) : Input(nullptr, std::move(path), std::move(options)) {}

Input::Input(ByteSourcePtr bytes, std::string file, InputOptions options)
    : path_(std::move(file)),
      options_(std::move(options)),
      source_(std::move(bytes)),
      next_name_(name_after_file(path_)) {}

std::optional<Text> Input::next() {
  if (!parts_.empty()) {
    first_byte_ = Clock::now();
    waited_ = {};
  } else {
    std::optional<Text> text = next_whole();
    if (!text || !options_.split_instances) return text;
    parts_ = split_collection(*std::move(text));
    std::reverse(parts_.begin(), parts_.end());
  }
  Text part = std::move(parts_.back());
  parts_.pop_back();
  name_ = part.name;
  return part;
}

std::optional<Text> Input::next_whole() {
  while (!finished_) {
    name_ = next_name_;
    waited_ = {};
    if (opened_) first_byte_ = Clock::now();
    finished_ = true;  // whatever is thrown while reading ends this input
    const std::optional<Directive> marker = read_to_marker();
    Text text = cut_text(marker ? marker->begin : buffer_.size());
    if (marker) {
      finished_ = false;
      const bool only_preamble = !text.marked && !Scanner(text).next_field();
      if (only_preamble) stream_problem_ = problem_;
      open_instance(*marker);
      if (only_preamble) continue;
    }
    decode(text);
    text.reading_seconds = seconds();
    return text;
  }
  return std::nullopt;
}

double Input::seconds() const {
  if (!first_byte_) return 0;
  const Clock::duration idle = markers_ > 0 ? waited_ : Clock::duration();
  return std::chrono::duration<double>(Clock::now() - *first_byte_ - idle).count();
}

void Input::open() {
  opened_ = true;
  if (!source_) source_ = open_bytes(path_, [this] { check_limits(); });
  source_ = decoded(unzipped(std::move(source_)), options_.encoding);
  first_byte_ = Clock::now();
  constexpr std::size_t largest_reservation = 1U << 24U;
  buffer_.reserve(std::min(source_->size_hint(), largest_reservation));
}

void Input::fill() {
  check_limits();
  buffer_.erase(0, start_);
  searched_ -= start_;
  complete_ -= start_;
  start_ = 0;
  const std::size_t known = buffer_.size();
  const Clock::time_point asked = Clock::now();
  exhausted_ = !source_->append_to(buffer_);
  waited_ += Clock::now() - asked;
  if (const std::size_t zero = buffer_.find('\0', known); zero != nowhere) {
    buffer_.resize(zero);
    throw ByteError("found a zero byte, expected text");
  }
  if (buffer_.size() > options_.instance_bytes) {
    throw ByteError(fmt::format("the instance is longer than {} bytes", options_.instance_bytes));
  }
  // A CR at the very end may yet turn out to be half of a CRLF.
  std::string_view fresh = std::string_view(buffer_).substr(known);
  if (fresh.ends_with('\r')) fresh.remove_suffix(1);
  if (const std::size_t last = fresh.find_last_of("\r\n"); last != nowhere) complete_ = known + last + 1;
  if (exhausted_) complete_ = buffer_.size();
}

void Input::check_limits() const {
  const Limits& limits = options_.limits;
  if (limits.interrupt != nullptr && limits.interrupt->load()) throw ReadingStopped(Stop::signal);
  if (markers_ == 0 && !buffer_.empty() && seconds() > limits.seconds) {
    throw ReadingStopped(Stop::time);
  }
}

std::optional<Input::Directive> Input::next_directive() {
  const std::string_view lines = std::string_view(buffer_).substr(0, complete_);
  for (std::size_t hash = lines.find('#', searched_); hash != nowhere; hash = lines.find('#', searched_)) {
    const std::size_t stop = std::find_if(lines.begin() + hash, lines.end(), is_line_end) - lines.begin();
    searched_ = std::min(lines.size(), stop + (lines.substr(stop).starts_with("\r\n") ? 2 : 1));
    const std::size_t begin = start_of_blank_line(lines, hash);
    if (begin == nowhere) continue;
    const std::string_view words = trim(lines.substr(hash + 1, stop - hash - 1));
    const std::string_view keyword = words.substr(0, words.find_first_of(" \t"));
    return Directive{begin, searched_, to_lower(keyword), std::string(trim(words.substr(keyword.size())))};
  }
  searched_ = complete_;
  return std::nullopt;
}

std::optional<Input::Directive> Input::read_to_marker() try {
  if (!opened_) open();
  for (;; fill()) {
    while (std::optional<Directive> directive = next_directive()) {
      if (directive->keyword == "instance" && options_.split_instances) {
        if (directive->value.size() <= input_limit::instance_name_bytes) return directive;
        throw InputError(path_, line_ + count_line_ends(pending().substr(0, directive->begin - start_)),
                         fmt::format("found a name of more than {} bytes", input_limit::instance_name_bytes));
      }
      problem_ = stated_problem(directive->keyword, directive->value).value_or(problem_);
    }
    if (exhausted_) return std::nullopt;
  }
} catch (const ByteError& error) {
  throw InputError(path_, buffer_.empty() ? 0 : line_ + count_line_ends(pending()), error.what());
}

Text Input::cut_text(std::size_t end) {
  Text text{.file = path_,
            .name = name_,
            .problem = problem_,
            .first_line = line_,
            .marked = markers_ > 0,
            .warnings = options_.warnings};
  if (end == buffer_.size()) {
    text.content = std::move(buffer_.erase(0, start_));
  } else {
    text.content = buffer_.substr(start_, end - start_);
  }
  if (text.content.starts_with(utf8_mark)) text.content.erase(0, utf8_mark.size());
  return text;
}

void Input::open_instance(const Directive& marker) {
  line_ += count_line_ends(pending().substr(0, marker.end - start_));
  start_ = marker.end;
  ++markers_;
  problem_ = stream_problem_;
  next_name_ = marker.value.empty() ? fmt::format("{}-{}", name_after_file(path_), markers_)
                                    : name_in_utf8(marker.value);
}

void Input::decode(Text& text) const {
  text.encoding = options_.encoding.value_or(Encoding{});
  const std::size_t valid = valid_utf8_length(text.content);
  if (valid == text.content.size()) return;
  if (options_.encoding) {
    text.fail(text.line_at(text.content.data() + valid),
              "found bytes that are not UTF-8; name the encoding with --encoding");
  }
  // Read in either encoding, one name could become two.
  if (const std::size_t letter = find_utf8_letter(text.content); letter != nowhere) {
    text.fail(text.line_at(text.content.data() + valid),
              fmt::format("found bytes that are not UTF-8, although line {} is; save all of the file in one "
                          "encoding, or name it with --encoding",
                          text.line_at(text.content.data() + letter)));
  }
  text.encoding = {"WINDOWS-1252"};
  text.content = from_windows_1252(text.content);
}

Text read_text(const std::string& path, InputOptions options) {
  options.split_instances = false;
  return Input(path, std::move(options)).next().value_or(Text{});
}

Text text_from(std::string bytes, std::string file, InputOptions options) {
  options.split_instances = false;
  return Input(bytes_in_memory(std::move(bytes)), std::move(file), std::move(options))
      .next()
      .value_or(Text{});
}

}  // namespace sheaf
