#include "sheaf/formats/text/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {
namespace {

// The length of the multi-byte character that opens `bytes`, or 0 if it is malformed (RFC 3629, section 4).
std::size_t sequence_length(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) return 0;
  for (std::size_t i = 1; i < length; ++i) {
    if (!is_continuation_byte(bytes[i])) return 0;
  }
  const auto second = static_cast<unsigned char>(bytes[1]);
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool no_character = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return overlong || no_character ? 0 : length;
}

bool opens_with_ascii_block(std::string_view bytes) {
  std::array<std::uint64_t, 4> block{};
  if (bytes.size() < sizeof block) return false;
  std::memcpy(block.data(), bytes.data(), sizeof block);
  return ((block[0] | block[1] | block[2] | block[3]) & 0x8080808080808080U) == 0;
}

bool is_open(iconv_t handle) {
  return reinterpret_cast<std::intptr_t>(handle) != -1;
}

}  // namespace

std::optional<Encoding> find_encoding(std::string_view name) {
  std::string bare = to_lower(name);
  std::erase_if(bare, [](char letter) { return letter == '-' || letter == '_'; });
  if (bare == "utf8") return Encoding{};
  if (bare == "utf16" || bare == "utf16le") return Encoding{"UTF-16LE"};
  if (bare == "utf16be") return Encoding{"UTF-16BE"};
  if (bare == "windows1252" || bare == "cp1252") return Encoding{"WINDOWS-1252"};
  if (bare == "latin1") return Encoding{"ISO-8859-1"};
  // To iconv an empty name is the locale's encoding, and a slash asks for lossy conversion.
  if (name.empty() || name.find('/') != std::string_view::npos) return std::nullopt;
  const Encoding encoding{std::string(name)};
  iconv_t handle = iconv_open("UTF-8", encoding.name.c_str());
  if (!is_open(handle)) return std::nullopt;
  iconv_close(handle);
  return encoding;
}

std::optional<Encoding> sniff_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with(utf8_mark)) return Encoding{"UTF-8", true};
  if (start.starts_with("\xFF\xFE\0\0"sv)) return Encoding{"UTF-32LE", true};
  if (start.starts_with("\0\0\xFE\xFF"sv)) return Encoding{"UTF-32BE", true};
  if (start.starts_with("\xFF\xFE")) return Encoding{"UTF-16LE", true};
  if (start.starts_with("\xFE\xFF")) return Encoding{"UTF-16BE", true};
  if (start.size() < 4) return std::nullopt;
  if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return Encoding{"UTF-16LE"};
  if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return Encoding{"UTF-16BE"};
  return std::nullopt;
}

std::string encode(std::string_view text, const Encoding& encoding) {
  std::string_view mark = encoding.byte_order_mark ? utf8_mark : "";
  if (encoding.is_utf8()) return std::string(mark).append(text);
  Transcoder transcoder("UTF-8", encoding.name);
  std::string bytes;
  if (!transcoder.convert(mark, bytes) || !transcoder.convert(text, bytes) || !text.empty()) {
    throw std::runtime_error(fmt::format("{} cannot be written in {}", excerpt(text), encoding.name));
  }
  transcoder.finish(bytes);
  return bytes;
}

std::size_t valid_utf8_length(std::string_view bytes) {
  std::string_view rest = bytes;
  while (!rest.empty()) {
    const bool ascii = static_cast<unsigned char>(rest[0]) < 0x80;
    const std::size_t length = opens_with_ascii_block(rest) ? 32 : ascii ? 1 : sequence_length(rest);
    if (length == 0) break;
    rest.remove_prefix(length);
  }
  return bytes.size() - rest.size();
}

std::size_t count_characters(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation_byte);
}

Transcoder::Transcoder(const std::string& from, const std::string& to)
    : handle_(iconv_open(to.c_str(), from.c_str())),
      from_windows_(from == "WINDOWS-1252"),
      to_windows_(to == "WINDOWS-1252") {
  if (!is_open(handle_)) throw std::runtime_error(fmt::format("cannot convert from {} to {}", from, to));
}

Transcoder::~Transcoder() {
  iconv_close(handle_);
}

bool Transcoder::convert(std::string_view& input, std::string& output) {
  std::array<char, 1U << 14U> block{};
  while (!input.empty()) {
    char* source = const_cast<char*>(input.data());  // iconv only reads it
    std::size_t source_left = input.size();
    char* target = block.data();
    std::size_t target_left = block.size();
    const bool done = iconv(handle_, &source, &source_left, &target, &target_left) != std::size_t(-1);
    const int obstacle = done ? 0 : errno;
    output.append(block.data(), target);
    input.remove_prefix(input.size() - source_left);
    if (obstacle == EINVAL) break;
    if (obstacle == EILSEQ && !pass_unassigned(input, output)) return false;
  }
  return true;
}

void Transcoder::finish(std::string& output) {
  std::array<char, 64> block{};
  char* target = block.data();
  std::size_t target_left = block.size();
  iconv(handle_, nullptr, nullptr, &target, &target_left);
  output.append(block.data(), target);
}

// Windows-1252 leaves five bytes unassigned. Windows maps them to the control characters of the same
// number, so that any file survives the way there and back; iconv refuses them.
bool Transcoder::pass_unassigned(std::string_view& input, std::string& output) const {
  constexpr std::string_view unassigned = "\x81\x8D\x8F\x90\x9D";
  if (from_windows_) {
    output += '\xC2';
  } else if (to_windows_ && input.size() > 1 && input[0] == '\xC2' &&
             unassigned.find(input[1]) != std::string_view::npos) {
    input.remove_prefix(1);
  } else {
    return false;
  }
  output += input[0];
  input.remove_prefix(1);
  return true;
}

}  // namespace sheaf
