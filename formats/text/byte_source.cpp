#include "sheaf/formats/text/byte_source.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "sheaf/formats/text/input_limits.hpp"

namespace sheaf {
namespace {

using Block = std::array<char, 1U << 16U>;

[[noreturn]] void fail_with_errno(std::string_view action) {
  throw ByteError(fmt::format("cannot {}: {}", action, std::generic_category().message(errno)));
}

class FileBytes final : public ByteSource {
public:
  FileBytes(const std::string& path, std::function<void()> waiting)
      : waiting_(std::move(waiting)), owned_(path != "-") {
    // Opening a named pipe blocks until a writer comes, or a signal.
    while (owned_ && (descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC)) < 0) {
      if (errno != EINTR) fail_with_errno("open");
      waiting_();
    }
    struct stat status {};
    if (fstat(descriptor_, &status) != 0) fail_with_errno("read");
    may_block_ = !S_ISREG(status.st_mode);
    size_ = may_block_ ? 0 : status.st_size;
  }

  ~FileBytes() override {
    if (owned_) close(descriptor_);
  }

  bool append_to(std::string& buffer) override {
    for (;; waiting_()) {
      pollfd request{descriptor_, POLLIN, 0};
      if (may_block_ && poll(&request, 1, 100) <= 0) continue;
      const ssize_t count = read(descriptor_, block_.data(), block_.size());
      if (count >= 0) {
        buffer.append(block_.data(), count);
        return count > 0;
      }
      if (errno != EINTR && errno != EAGAIN) fail_with_errno("read");
    }
  }

  std::size_t size_hint() const override { return size_; }

private:
  std::function<void()> waiting_;
  bool owned_;
  int descriptor_ = STDIN_FILENO;
  bool may_block_ = false;
  std::size_t size_ = 0;
  Block block_{};
};

// Some bytes, and then those of another source, if any. It lets a stage look at the start.
class ReplayedBytes final : public ByteSource {
public:
  ReplayedBytes(std::string start, ByteSourcePtr rest) : start_(std::move(start)), rest_(std::move(rest)) {}

  static std::unique_ptr<ReplayedBytes> peeking(ByteSourcePtr source, std::size_t count) {
    std::string start;
    while (source && start.size() < count) {
      if (!source->append_to(start)) source.reset();
    }
    return std::make_unique<ReplayedBytes>(std::move(start), std::move(source));
  }

  std::string_view start() const { return start_; }

  bool append_to(std::string& buffer) override {
    if (start_.empty()) return rest_ && rest_->append_to(buffer);
    buffer += std::exchange(start_, {});
    return true;
  }

  std::size_t size_hint() const override { return rest_ ? rest_->size_hint() : 0; }

private:
  std::string start_;
  ByteSourcePtr rest_;
};

class GzipBytes final : public ByteSource {
public:
  explicit GzipBytes(ByteSourcePtr source) : source_(std::move(source)) {
    constexpr int gzip_window = 16 + MAX_WBITS;
    if (inflateInit2(&stream_, gzip_window) != Z_OK) throw std::bad_alloc();
  }

  ~GzipBytes() override { inflateEnd(&stream_); }

  bool append_to(std::string& buffer) override {
    std::size_t count = 0;
    while (count == 0) {
      if (stream_.avail_in == 0 && !more_to_flush_ && !refill()) return false;
      count = inflate_block();
    }
    expanded_ += count;
    if (expanded_ > input_limit::unchecked_gzip_bytes && expanded_ > input_limit::gzip_ratio * compressed_) {
      throw ByteError(fmt::format("the gzip data expands more than {} times; unpack it first if it is sound",
                                  input_limit::gzip_ratio));
    }
    buffer.append(block_.data(), count);
    return true;
  }

  std::size_t size_hint() const override { return 4 * source_->size_hint(); }

private:
  bool refill() {
    input_.clear();
    if (!source_->append_to(input_)) {
      if (inside_member_) throw ByteError("the gzip data is cut short");
      return false;
    }
    compressed_ += input_.size();
    stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
    stream_.avail_in = static_cast<uInt>(input_.size());
    return true;
  }

  // Members may follow each other, as `cat a.gz b.gz` leaves them.
  std::size_t inflate_block() {
    stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_out = static_cast<uInt>(block_.size());
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
      throw ByteError(
          fmt::format("the gzip data is damaged ({})", stream_.msg != nullptr ? stream_.msg : "?"));
    }
    inside_member_ = status != Z_STREAM_END;
    more_to_flush_ = inside_member_ && stream_.avail_out == 0;
    if (!inside_member_) inflateReset(&stream_);
    return block_.size() - stream_.avail_out;
  }

  ByteSourcePtr source_;
  z_stream stream_{};
  std::string input_;
  Block block_{};
  bool inside_member_ = true;
  bool more_to_flush_ = false;
  std::size_t compressed_ = 0;
  std::size_t expanded_ = 0;
};

class TranscodedBytes final : public ByteSource {
public:
  TranscodedBytes(ByteSourcePtr source, const std::string& encoding)
      : source_(std::move(source)), encoding_(encoding), transcoder_(encoding, "UTF-8") {}

  bool append_to(std::string& buffer) override {
    for (const std::size_t before = buffer.size(); buffer.size() == before;) {
      if (!source_) return false;
      if (!source_->append_to(input_)) {
        if (!input_.empty()) throw ByteError(fmt::format("the {} text ends inside a character", encoding_));
        transcoder_.finish(buffer);
        source_.reset();
      }
      std::string_view rest = input_;
      if (!transcoder_.convert(rest, buffer)) {
        throw ByteError(
            fmt::format("found bytes that are not {}; name the encoding with --encoding", encoding_));
      }
      input_.erase(0, input_.size() - rest.size());
    }
    return true;
  }

private:
  ByteSourcePtr source_;
  std::string encoding_;
  Transcoder transcoder_;
  std::string input_;
};

// Formats that people pass by mistake, which would otherwise be reported as binary data.
void refuse_other_archives(std::string_view start) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> signatures{
      {{"PK\x03\x04", "a zip archive or a spreadsheet"},
       {"\xD0\xCF\x11\xE0", "a spreadsheet in Excel's binary format"},
       {"BZh9", "bzip2 data"},
       {"\xFD\x37zX", "xz data"},
       {"\x28\xB5\x2F\xFD", "zstd data"}}};
  for (const auto& [signature, kind] : signatures) {
    if (start.starts_with(signature)) throw ByteError(fmt::format("found {}, expected text or gzip", kind));
  }
}

}  // namespace

ByteSourcePtr open_bytes(const std::string& path, std::function<void()> waiting) {
  return std::make_unique<FileBytes>(path, std::move(waiting));
}

ByteSourcePtr bytes_in_memory(std::string bytes) {
  return std::make_unique<ReplayedBytes>(std::move(bytes), nullptr);
}

ByteSourcePtr unzipped(ByteSourcePtr source) {
  auto peeked = ReplayedBytes::peeking(std::move(source), 4);
  refuse_other_archives(peeked->start());
  if (!peeked->start().starts_with("\x1F\x8B")) return peeked;
  return std::make_unique<GzipBytes>(std::move(peeked));
}

ByteSourcePtr decoded(ByteSourcePtr source, std::optional<Encoding>& encoding) {
  auto peeked = ReplayedBytes::peeking(std::move(source), 4);
  const std::optional<Encoding> sniffed = sniff_encoding(peeked->start());
  if (sniffed && (sniffed->byte_order_mark || !encoding)) encoding = sniffed;
  if (!encoding || encoding->is_utf8()) return peeked;
  return std::make_unique<TranscodedBytes>(std::move(peeked), encoding->name);
}

}  // namespace sheaf
