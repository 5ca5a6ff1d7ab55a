// Sizes beyond which input is refused. They lie well above real use; sheaf(7) lists them.
#pragma once
#include <cstddef>

namespace sheaf::input_limit {

// The text of one instance. Whatever is counted in it therefore fits an int.
inline constexpr std::size_t instance_bytes = 2'000'000'000;

// Gzip data may expand by this ratio, or to this size, whichever is more.
inline constexpr std::size_t gzip_ratio = 200;
inline constexpr std::size_t unchecked_gzip_bytes = 128'000'000;

// Rows or columns that a header may announce beyond one for each byte of the text.
inline constexpr int unlisted_lines = 1'000'000;

// Brackets inside brackets.
inline constexpr int nesting = 64;

}  // namespace sheaf::input_limit
