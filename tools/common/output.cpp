#include "common/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <filesystem>

namespace sheaf::tools {
namespace {

constexpr mode_t anyone_may_write = 0666;  // less the umask

// Random, because jobs on several hosts may share the folder, and so their process numbers.
std::string draft_name_beside(const std::filesystem::path& target) {
  std::uint64_t token = getpid();
  if (getrandom(&token, sizeof token, GRND_NONBLOCK) < 0) token = getpid();
  return target.parent_path() / fmt::format(".sheaf-{:016x}.part", token);
}

// Also through a link whose target is not there yet, as the shell's > goes.
std::filesystem::path resolved(const std::string& name, std::error_code& error) {
  namespace fs = std::filesystem;
  fs::path path = fs::weakly_canonical(fs::absolute(name), error);
  constexpr int most_links = 40;
  std::error_code absent;
  for (int links = 0; !error && fs::is_symlink(path, absent); ++links) {
    path = fs::weakly_canonical(path.parent_path() / fs::read_symlink(path), error);
    if (links == most_links) error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
  }
  return path;
}

std::string descriptor_path(int descriptor) {
  return fmt::format("/proc/self/fd/{}", descriptor);
}

bool is_standard_output(const struct stat& file) {
  struct stat standard {};
  return fstat(STDOUT_FILENO, &standard) == 0 && standard.st_dev == file.st_dev &&
         standard.st_ino == file.st_ino;
}

// Returns what could not be written; errno then tells why.
std::string_view write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      break;
    }
  }
  return bytes;
}

}  // namespace

Output::Output(std::string path, Rescue rescue) : path_(std::move(path)), rescue_(rescue) {
  struct stat existing {};
  const bool exists = stat(path_.c_str(), &existing) == 0;
  if (path_.empty() || path_ == "-" || (exists && is_standard_output(existing))) {
    path_ = "standard output";
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  } else if (exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (!exists || access(path_.c_str(), W_OK) == 0) {
    open_draft();
    if (exists && descriptor_ >= 0) fchmod(descriptor_, existing.st_mode & ACCESSPERMS);
  }
  if (descriptor_ < 0) fail();
}

Output::~Output() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
}

// A draft without a name leaves nothing behind even after SIGKILL. Not every file system offers one.
void Output::open_draft() {
  std::error_code error;
  const std::filesystem::path target = resolved(path_, error);
  if (error) throw OutputError(error, "cannot write " + path_);
  target_ = target;
  descriptor_ = open(target.parent_path().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, anyone_may_write);
  if (descriptor_ >= 0 && access(descriptor_path(descriptor_).c_str(), F_OK) == 0) return;
  if (descriptor_ >= 0) close(descriptor_);
  draft_ = draft_name_beside(target);
  descriptor_ = open(draft_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, anyone_may_write);
}

void Output::write(std::string_view bytes) {
  if (const std::string_view left = write_all(descriptor_, bytes); !left.empty()) fail(left);
}

void Output::commit() {
  if (target_.empty()) return;
  if (fsync(descriptor_) != 0) fail();
  if (draft_.empty()) {
    draft_ = draft_name_beside(target_);
    const std::string source = descriptor_path(descriptor_);
    if (linkat(AT_FDCWD, source.c_str(), AT_FDCWD, draft_.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
  }
  if (rename(draft_.c_str(), target_.c_str()) != 0) fail();
  draft_.clear();
  target_.clear();
}

void Output::fail(std::string_view unwritten) const {
  const int cause = errno;
  const std::string_view note = rescue(unwritten) ? " (its content went to standard output)" : "";
  throw OutputError(cause, std::generic_category(), fmt::format("cannot write {}{}", path_, note));
}

bool Output::rescue(std::string_view unwritten) const {
  if (rescue_ == Rescue::none || target_.empty() || descriptor_ < 0) return false;
  std::array<char, 1U << 14U> block{};
  for (off_t offset = 0;;) {
    const ssize_t length = pread(descriptor_, block.data(), block.size(), offset);
    if (length <= 0) return length == 0 && write_all(STDOUT_FILENO, unwritten).empty();
    if (!write_all(STDOUT_FILENO, std::string_view(block.data(), length)).empty()) return false;
    offset += length;
  }
}

void write_file(const std::string& path, std::string_view bytes) {
  Output output(path);
  output.write(bytes);
  output.commit();
}

}  // namespace sheaf::tools
