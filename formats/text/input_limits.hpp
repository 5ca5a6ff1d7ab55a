// Sizes beyond which input is refused. They lie well above real use; sheaf(7) lists them.
#pragma once
#include <cstddef>
#include <cstdint>

namespace sheaf::input_limit {

// The text of one instance, and so of one line. Whatever is counted in it therefore fits an int.
inline constexpr std::size_t instance_bytes = 2'000'000'000;

inline constexpr std::size_t instance_name_bytes = 4096;

// Gzip data may expand by this ratio, or to this size, whichever is more.
inline constexpr std::size_t gzip_ratio = 200;
inline constexpr std::size_t unchecked_gzip_bytes = 32'000'000;

// One number such as 1e-9999 gives all others of its list that many digits. The lists of a text may hold
// this many for each of its bytes, or this many in all, whichever is more.
inline constexpr std::int64_t digits_per_byte = 100;
inline constexpr std::int64_t unchecked_digits = 10'000'000;

// Rows or columns that a header may announce beyond one for each byte of the text.
inline constexpr int unlisted_lines = 1'000'000;

inline constexpr std::size_t table_row_bytes = 1'000'000;
inline constexpr std::size_t table_columns = 20'000;
inline constexpr int table_title_lines = 1000;

inline constexpr int equipment_types = 10'000;

// Brackets inside brackets, and in TOML also the parts of a dotted key.
inline constexpr int nesting = 64;

// The TOML parser searches a list of all tables for each header and each dot.
inline constexpr std::size_t toml_bytes = 10'000'000;
inline constexpr int toml_headers_and_dots = 20'000;

}  // namespace sheaf::input_limit
