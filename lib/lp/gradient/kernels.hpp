// The vector loops of the gradient engine, built for AVX2 and for any processor. Both give the same bits.
#pragma once
#include <cstddef>
#include <cstdint>

namespace sheaf::gradient {

using Word = std::uint32_t;
inline constexpr int word_bits = 32;

// Lists of bits: the rows or the columns of a 0-1 matrix. Word w of list k is first[w * stride + k], and the
// stride is a whole number of words' worth of lists. Arrays with an entry for each list are as long as the
// stride, and those with an entry for each bit fill whole words.
template <class Cell>
struct BitsView {
  Cell* first;
  int stride;
  int words;
};

// Some primal-dual steps on: minimise costs * x, subject to matrix * x >= demands and 0 <= x <= 1.
struct Leg {
  BitsView<const Word> by_row;
  BitsView<const Word> by_column;
  const float* costs;
  const float* demands;  // 1, and 0 in the padding
  float* x;
  float* y;
  float* reduced;  // costs - y * matrix
  // Moving means, which are nearer the optimum than the last point.
  float* mean_x;
  float* mean_y;
  float* mean_reduced;
  std::int32_t* scratch;  // three times the longer side, and a word more
  float primal_step;
  float dual_step;
  float centring;    // the share, above 0, of the tight rows' mean violation that a dual step ignores
  float largest_y;   // sums of y are formed in 16 bits, up to four times this
  float mean_share;  // the least weight of a new point in the means
  int steps_before;  // since the means began
  int steps;
};

// What a leg ends with. None of it is a proof.
struct LegReport {
  float bound;     // the Lagrangian bound of the mean y
  float estimate;  // of the optimum, from both means
  float sum_x;
  float cost_x;
  int positive_x;
  int positive_y;
  // Their ratio, times the primal step, must stay below about 1 for the steps to converge.
  float response;
  float motion;
};

struct Kernels {
  LegReport (*run)(const Leg& leg);

  // For each bit, the sum of the weights of the lists that have it. The weights must add up to under 2^31.
  void (*sum_exactly)(BitsView<const Word> lists, const std::int32_t* weights, std::int32_t* sums,
                      std::int32_t* scratch);

  // Copies the `count` lists named in `which`, without the bits that `kept` lacks. `to` must be all zeros.
  void (*squeeze)(BitsView<const Word> from, const int* which, int count, const Word* kept, BitsView<Word> to,
                  Word* scratch);
};

const Kernels& baseline_kernels();
const Kernels& avx2_kernels();  // only for a processor that has it

}  // namespace sheaf::gradient
