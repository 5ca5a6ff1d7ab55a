// What every command has: a name for its messages, and an exit status.
#pragma once
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace sheaf::tools {

enum class Exit { answered = 0, failure = 1, bad_input = 2, no_solution = 3 };

// Wrong options or arguments. It ends the command with Exit::bad_input.
class UsageError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// Ends the command successfully, as after --help.
class Finished : public std::exception {};

using Arguments = std::vector<std::string>;

// Of Sheaf as a whole, such as "1.2.0".
std::string_view version();

// `TOOL: message` on standard error.
void complain(std::string_view tool, std::string_view message);

// The body of main(). It turns what `body` throws into a message and an exit status: InputError and
// UsageError are bad input, and all else is a failure.
int run_command(std::string_view tool, int argc, char** argv,
                const std::function<Exit(const Arguments&)>& body);

}  // namespace sheaf::tools
