#include "driver/run.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <boost/program_options/parsers.hpp>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "cpp/tree.hpp"
#include "driver/files.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every system declares it

namespace a60tocpp {
namespace {

namespace fs = std::filesystem;

class PrivateFolder {
public:
    PrivateFolder() {
        const char* const given = std::getenv("TMPDIR");
        const fs::path parent = given != nullptr && *given != '\0' ? given : "/tmp";
        std::string name = fs::absolute(parent / "a60tocpp-XXXXXX").string();
        if (mkdtemp(name.data()) == nullptr) {
            throw std::system_error(errno, std::generic_category(), "cannot make " + name);
        }
        path = name;
    }
    PrivateFolder(const PrivateFolder&) = delete;
    PrivateFolder& operator=(const PrivateFolder&) = delete;
    ~PrivateFolder() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
    }

    fs::path path;
};

std::atomic<pid_t> child{0};

/// Hands a signal on to the child. This process lives on, to remove its temporary folder.
void pass_on(int signal) {
    if (child > 0) kill(child, signal);
}

void prepare_signals() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
        // A signal that is ignored, as under nohup, stays ignored so that the children inherit
        // that.
        struct sigaction former {};
        sigaction(signal, nullptr, &former);
        if (former.sa_handler != SIG_IGN) std::signal(signal, pass_on);
    }
    std::signal(SIGCHLD, SIG_DFL);  // while it is ignored, a child leaves no status
}

/// A quiet compiler's messages are dropped.
enum class Command : std::uint8_t { program, compiler, quiet_compiler };

int run_command(std::vector<std::string> words, Command kind, const fs::path& input) {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words) arguments.push_back(word.data());
    arguments.push_back(nullptr);

    // The standard input and output belong to the program alone.
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (!input.empty()) {
        posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input.c_str(), O_RDONLY, 0);
    }
    if (kind == Command::quiet_compiler) {
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    }
    if (kind != Command::program) {
        posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    }
    pid_t started = 0;
    const int error =
        posix_spawnp(&started, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::system_error(error, std::generic_category(), "cannot run " + words[0]);
    }

    child = started;
    int status = 0;
    while (waitpid(started, &status, 0) < 0 && errno == EINTR) {
    }
    child = 0;
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

std::vector<std::string> words_of_variable(const char* name) {
    const char* const value = std::getenv(name);
    return boost::program_options::split_unix(value != nullptr ? value : "");
}

void build(std::vector<std::string> command, bool has_stand_ins) {
    const std::vector<std::string> flags = words_of_variable("CXXFLAGS");
    command.insert(command.end(), flags.begin(), flags.end());
    // The flags may name a library with the 'code' procedures. A linker would not take those from
    // it if they had stand-ins.
    if (has_stand_ins && !flags.empty()) {
        std::vector<std::string> without = command;
        without.push_back("-D" + std::string(cpp::no_stand_ins));
        if (run_command(std::move(without), Command::quiet_compiler, "/dev/null") == 0) return;
    }
    if (run_command(command, Command::compiler, "/dev/null") != 0) {
        throw std::runtime_error(command[0] + " could not build the program");
    }
}

}  // namespace

int build_and_run(const std::string& code, const std::string& data,
                  const std::vector<fs::path>& include_folders) {
    prepare_signals();
    const PrivateFolder folder;
    const fs::path source = folder.path / "program.cpp";
    const fs::path program = folder.path / "program";
    write_file(source, code);

    std::vector<std::string> command = words_of_variable("CXX");
    if (command.empty()) command = {"c++"};
    command.insert(command.end(), {"-std=c++17", "-O2", source.string(), "-o", program.string()});
    for (const fs::path& included : include_folders) command.push_back("-I" + included.string());
    // The program starts with its data as its input, and goes on with this copy of ours.
    if (const int more_input = data.empty() ? -1 : dup(STDIN_FILENO); more_input >= 0) {
        command.push_back("-DA60_DETAIL_MORE_INPUT=" + std::to_string(more_input));
    }
    build(std::move(command), code.find(cpp::no_stand_ins) != code.npos);
    const fs::path input = data.empty() ? "" : folder.path / "data";
    if (!data.empty()) write_file(input, data.back() == '\n' ? data : data + '\n');
    return run_command({program.string()}, Command::program, input);
}

}  // namespace a60tocpp
