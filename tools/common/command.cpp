#include "common/command.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "common/memory_reserve.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools {
namespace {

Exit guarded(std::string_view tool, const std::function<Exit()>& body) {
  try {
    return body();
  } catch (const Finished&) {
    return Exit::answered;
  } catch (const UsageError& error) {
    complain(tool, error.what());
    return Exit::bad_input;
  } catch (const InputError& error) {
    complain(tool, error.what());
    return Exit::bad_input;
  } catch (const std::bad_alloc&) {
    complain(tool, "out of memory");
  } catch (const std::exception& error) {
    complain(tool, error.what());
  }
  return Exit::failure;
}

// Otherwise the next file to be opened takes the number of a closed stream, and with it the log or the
// errors. What stands in for one can be neither read nor written.
void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/", O_PATH);
  }
}

}  // namespace

std::string_view version() {
  return SHEAF_VERSION;
}

void complain(std::string_view tool, std::string_view message) {
  std::fputs(fmt::format("{}: {}\n", tool, message).c_str(), stderr);
}

int run_command(std::string_view tool, int argc, char** argv,
                const std::function<Exit(const Arguments&)>& body) {
  // A closed pipe ends the command in silence, even under a parent that ignores it. A file size limit is
  // an error to report, like a full disk.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
  occupy_closed_streams();
  guard_memory(tool);
  return static_cast<int>(guarded(tool, [&] { return body(Arguments(argv + 1, argv + argc)); }));
}

}  // namespace sheaf::tools
