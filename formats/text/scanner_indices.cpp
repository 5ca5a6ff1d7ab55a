// Long lists of indices, 64 bytes at a time. One mask tells where all fields of a block start and end, so
// that no conversion waits for the one before (Langdale and Lemire, 2019, "Parsing gigabytes of JSON per
// second"). Without SSE2, the caller's field-by-field path does all the work.
#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

// A bit for each byte of a block.
struct ByteClasses {
  std::uint64_t digits = 0;
  std::uint64_t separators = 0;
};

ByteClasses classify_block([[maybe_unused]] const char* block) {
  ByteClasses classes;
#ifdef __SSE2__
  const auto at_most = [](__m128i bytes, char limit) {
    const __m128i excess = _mm_subs_epu8(bytes, _mm_set1_epi8(limit));
    return static_cast<std::uint64_t>(_mm_movemask_epi8(_mm_cmpeq_epi8(excess, _mm_setzero_si128())));
  };
  for (unsigned offset = 0; offset < 64; offset += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(block + offset));
    classes.digits |= at_most(_mm_xor_si128(bytes, _mm_set1_epi8('0')), 9) << offset;
    classes.separators |= at_most(bytes, ' ') << offset;
  }
#endif
  return classes;
}

}  // namespace

std::size_t Scanner::take_indices(int most, std::span<int> indices) {
  constexpr int block_and_word = 64 + 8;
  std::size_t taken = 0;
  const char* passed = position_;
  for (bool going = true; going && taken < indices.size() && end_ - passed >= block_and_word;) {
    const char* const block = passed;
    const auto [digits, separators] = classify_block(block);
    const std::uint64_t others = ~(digits | separators);
    std::uint64_t starts = digits & ~(digits << 1U);
    std::uint64_t ends = separators & (digits << 1U) & (others - 1) & ~others;  // before the first other byte
    for (going = ends != 0; ends != 0 && taken < indices.size(); starts &= starts - 1, ends &= ends - 1) {
      const int start = std::countr_zero(starts);
      const int length = std::countr_zero(ends) - start;
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, block + start, sizeof bytes);
      const std::int64_t value = length <= 8 ? value_of_digits(bytes & 0x0F0F0F0F0F0F0F0FU, length) : 0;
      going = value >= 1 && value <= most;
      if (!going) break;
      indices[taken++] = static_cast<int>(value - 1);
      passed = block + start + length;
    }
  }
  position_ = passed;
  return taken;
}

}  // namespace sheaf
