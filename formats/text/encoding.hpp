// Character encodings, by way of iconv(3). Inside Sheaf all text is UTF-8.
#pragma once
#include <iconv.h>

#include <optional>
#include <string>
#include <string_view>

namespace sheaf {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct Encoding {
  std::string name = "UTF-8";  // as iconv knows it
  bool byte_order_mark = false;

  bool is_utf8() const { return name == "UTF-8"; }
  bool operator==(const Encoding&) const = default;
};

// The encoding that a user means by `name`, such as utf-8, cp1250 or latin1; nothing if it is unknown.
std::optional<Encoding> find_encoding(std::string_view name);

// What the first four bytes tell: a byte-order mark, or the zero bytes of UTF-16 without one.
std::optional<Encoding> sniff_encoding(std::string_view start);

// UTF-8 text as the bytes of a whole file, with the byte-order mark if the encoding has one.
// Throws std::runtime_error for a character that the encoding lacks.
std::string encode(std::string_view text, const Encoding& encoding);

// The length of the longest prefix that is valid UTF-8.
std::size_t valid_utf8_length(std::string_view bytes);

inline bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::size_t count_characters(std::string_view text);

class Transcoder {
public:
  // Throws std::runtime_error for an unknown name.
  Transcoder(const std::string& from, const std::string& to);
  Transcoder(const Transcoder&) = delete;
  Transcoder& operator=(const Transcoder&) = delete;
  ~Transcoder();

  // Moves what it can from `input` to the end of `output`. A character cut off by the end of `input`
  // stays there. Returns false if it stopped at one that is invalid.
  bool convert(std::string_view& input, std::string& output);

  // At the end of the text. Windows-1255 and 1258 hold back each letter until they know that no accent
  // follows.
  void finish(std::string& output);

private:
  bool pass_unassigned(std::string_view& input, std::string& output) const;

  iconv_t handle_;
  bool from_windows_;
  bool to_windows_;
};

}  // namespace sheaf
