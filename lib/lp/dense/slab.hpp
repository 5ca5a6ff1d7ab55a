// A dense matrix laid out as the kernels want it: rows aligned, and padded with zeros.
#pragma once
#include <algorithm>
#include <memory>
#include <new>

#include "sheaf/lp/dense/kernels.hpp"

namespace sheaf::dense {

template <class Real>
class Slab {
public:
  Slab() = default;
  Slab(int rows, int columns) { reset(rows, columns); }
  Slab(const Slab& other) { *this = other; }
  Slab(Slab&&) noexcept = default;
  Slab& operator=(Slab&&) noexcept = default;
  ~Slab() = default;

  // The copy leaves out the room of deleted columns, and reuses this one's memory.
  Slab& operator=(const Slab& other) {
    if (this == &other) return *this;
    reshape(other.rows_, other.columns_);
    if (stride_ == other.stride_) {
      std::copy_n(other.data_.get(), rows_ * stride_, data_.get());
    } else {
      for (int r = 0; r < rows_; ++r) std::copy_n(other[r], stride_, (*this)[r]);
    }
    return *this;
  }

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  int width() const { return (columns_ + lanes<Real> - 1) / lanes<Real> * lanes<Real>; }
  std::size_t bytes() const { return capacity_ * sizeof(Real); }

  Real* operator[](int row) { return data_.get() + row * stride_; }
  const Real* operator[](int row) const { return data_.get() + row * stride_; }
  Rows<Real> from(int row) { return {(*this)[row], stride_, width()}; }
  Rows<const Real> from(int row) const { return {(*this)[row], stride_, width()}; }

  // All zeros.
  void reset(int rows, int columns) {
    reshape(rows, columns);
    std::fill_n(data_.get(), rows_ * stride_, 0);
  }

  // The new row is not initialised.
  void add_row() {
    reserve((rows_ + 1) * stride_, rows_ * stride_);
    ++rows_;
  }

  // The last row, or the last column, takes the place of the deleted one.
  void delete_row(int row) {
    if (row != --rows_) std::copy_n((*this)[rows_], width(), (*this)[row]);
  }

  void delete_column(int column) {
    --columns_;
    for (int r = 0; r < rows_; ++r) {
      Real* const row = (*this)[r];
      row[column] = row[columns_];
      row[columns_] = 0;
    }
  }

private:
  struct Release {
    void operator()(Real* data) const { ::operator delete(data, std::align_val_t{block_bytes}); }
  };

  void reshape(int rows, int columns) {
    rows_ = 0;
    columns_ = columns;
    stride_ = width();
    reserve(rows * stride_, 0);
    rows_ = rows;
  }

  void reserve(std::size_t needed, std::size_t kept) {
    if (needed <= capacity_) return;
    const std::size_t capacity = needed + needed / 4;
    std::unique_ptr<Real, Release> larger(
        static_cast<Real*>(::operator new(capacity * sizeof(Real), std::align_val_t{block_bytes})));
    std::copy_n(data_.get(), kept, larger.get());
    data_ = std::move(larger);
    capacity_ = capacity;
  }

  std::unique_ptr<Real, Release> data_;
  std::size_t capacity_ = 0;
  std::size_t stride_ = 0;
  int rows_ = 0;
  int columns_ = 0;
};

}  // namespace sheaf::dense
