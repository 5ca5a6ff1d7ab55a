// The kernels that work on lists of bits. What vectors.hpp says of its copies holds here too.
#pragma once
#include "sheaf/lp/gradient/vectors.hpp"

// NOLINTBEGIN(*-avoid-c-arrays,*-anonymous-namespace*)
namespace sheaf::gradient {
namespace {

// The lists whose weight is not zero. For sum_roughly(), a weight stands in both halves of its integer.
struct Weighted {
  std::int32_t* weights;
  std::int32_t* which;
  int count;
};

// A word is spread over two vectors of halves: bits 0 to 7 and 16 to 23 in one, and the rest in the other.
template <int Width>
void sum_strip(const Word* first, std::ptrdiff_t stride, const Weighted& lists, float* sums) {
  constexpr Halves low_bits = {1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128};
  constexpr Halves high_bits = {256,  256,  512,  512,  1024,  1024,  2048,  2048,
                                4096, 4096, 8192, 8192, 16384, 16384, 32768, 32768};
  Halves low[Width] = {};
  Halves high[Width] = {};
  for (int k = 0; k < lists.count; ++k) {
    const std::ptrdiff_t list = lists.which[k];
    const auto weight = reinterpret_cast<Halves>(Ints{} + lists.weights[list]);
#pragma GCC unroll 8
    for (int w = 0; w < Width; ++w) {
      const auto word = reinterpret_cast<Halves>(Words{} + first[w * stride + list]);
      add_where(low[w], word & low_bits, weight);
      add_where(high[w], word & high_bits, weight);
    }
  }
#pragma GCC unroll 8
  for (int w = 0; w < Width; ++w, sums += word_bits) {
    settle(high[w], high_bits);
    *at(sums, 0) =
        __builtin_convertvector(reinterpret_cast<Ints>(reinterpret_cast<Words>(low[w]) << 16U) >> 16, Floats);
    *at(sums, 8) = __builtin_convertvector(
        reinterpret_cast<Ints>(reinterpret_cast<Words>(high[w]) << 16U) >> 16, Floats);
    *at(sums, 16) = __builtin_convertvector(reinterpret_cast<Ints>(low[w]) >> 16, Floats);
    *at(sums, 24) = __builtin_convertvector(reinterpret_cast<Ints>(high[w]) >> 16, Floats);
  }
}

// In 16 bits, which may wrap.
void sum_roughly(BitsView<const Word> bits, const Weighted& lists, float* sums) {
  constexpr int widest = 5;  // words whose sums fit in the registers
  constexpr decltype(&sum_strip<1>) strips[] = {sum_strip<1>, sum_strip<2>, sum_strip<3>, sum_strip<4>,
                                                sum_strip<widest>};
  for (std::ptrdiff_t done = 0; done < bits.words;) {
    const std::ptrdiff_t left = bits.words - done;
    const std::ptrdiff_t width = left <= widest ? left : (left <= 2 * widest ? left / 2 : widest);
    strips[width - 1](bits.first + done * bits.stride, bits.stride, lists, sums + done * word_bits);
    done += width;
  }
}

void sum_exactly(BitsView<const Word> lists, const std::int32_t* weights, std::int32_t* sums,
                 std::int32_t* scratch) {
  int count = 0;
  for (int k = 0; k < lists.stride; k += lanes) {
    const Ints some = *at(weights, k);
    count = list_nonzeros(some, k, scratch, count);
  }
  constexpr int parts = word_bits / lanes;
  constexpr Words to_sign = {31, 30, 29, 28, 27, 26, 25, 24};
  for (int w = 0; w < lists.words; ++w, lists.first += lists.stride, sums += word_bits) {
    Ints strip[parts] = {};
    for (int k = 0; k < count; ++k) {
      const Words word = Words{} + lists.first[scratch[k]];
#pragma GCC unroll 4
      for (unsigned p = 0; p < parts; ++p)
        strip[p] += (reinterpret_cast<Ints>(word << (to_sign - lanes * p)) >> 31) & weights[scratch[k]];
    }
#pragma GCC unroll 4
    for (int p = 0; p < parts; ++p) *at(sums, lanes * p) = strip[p];
  }
}

// Moves the bits that a mask keeps to the low end of a word, by shifts of 1, 2, 4, 8 and 16 places.
class BitPacker {
public:
  explicit BitPacker(Word kept) : kept_(kept) {
    Word gaps = ~kept << 1U;
    for (unsigned stage = 0; stage < stages; ++stage) {
      Word odd = gaps;  // whether a bit has an odd number of gaps below it
      for (unsigned reach = 1; reach < word_bits; reach *= 2) odd ^= odd << reach;
      movers_[stage] = odd & kept;
      kept = (kept ^ movers_[stage]) | movers_[stage] >> (1U << stage);
      gaps &= ~odd;
    }
  }

  void pack(Words& words) const {
    words &= kept_;
#pragma GCC unroll 5
    for (unsigned stage = 0; stage < stages; ++stage) {
      const Words moving = words & movers_[stage];
      words = (words ^ moving) | moving >> (1U << stage);
    }
  }

private:
  static constexpr unsigned stages = 5;
  Word kept_;
  Word movers_[stages] = {};
};

void squeeze(BitsView<const Word> from, const int* which, int count, const Word* kept, BitsView<Word> to,
             Word* scratch) {
  for (int k = count; k < to.stride; ++k) scratch[k] = 0;
  unsigned filled = 0;  // bits of the word that `to.first` is at
  for (int w = 0; w < from.words; ++w, from.first += from.stride) {
    if (kept[w] == 0) continue;
#pragma GCC unroll 4
    for (int k = 0; k < count; ++k) scratch[k] = from.first[which[k]];
    const BitPacker packer(kept[w]);
    const unsigned end = filled + __builtin_popcount(kept[w]);
    for (int k = 0; k < count; k += lanes) {
      Words words = *at(scratch, k);
      if (~kept[w] != 0) packer.pack(words);
      *at(to.first, k) |= words << filled;
      if (end > word_bits) *at(to.first, to.stride + k) = words >> (word_bits - filled);
    }
    if (end >= word_bits) to.first += to.stride;
    filled = end % word_bits;
  }
}

}  // namespace
}  // namespace sheaf::gradient
// NOLINTEND(*-avoid-c-arrays,*-anonymous-namespace*)
