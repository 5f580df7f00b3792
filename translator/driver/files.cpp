#include "driver/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/case_conv.hpp>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <memory>
#include <system_error>

namespace a60tocpp {
namespace {

namespace fs = std::filesystem;

constexpr const char* standard_input_name = "<stdin>";

struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Close>;

[[noreturn]] void fail(const char* action, const std::string& name) {
    throw std::system_error(errno, std::generic_category(),
                            std::string("cannot ") + action + " " + name);
}

void write_all(std::FILE* file, const std::string& text, const std::string& name) {
    if (file == nullptr || std::fwrite(text.data(), 1, text.size(), file) != text.size() ||
        std::fflush(file) != 0) {
        fail("write", name);
    }
}

/// Makes files and folders, and removes them again in its destructor unless `keep` was called.
class Draft {
public:
    Draft() = default;
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        std::error_code ignored;
        for (auto path = made_.rbegin(); path != made_.rend(); ++path) fs::remove(*path, ignored);
    }

    void add_file(const fs::path& path, const std::string& text) {
        add_folder(path.parent_path());
        File file(std::fopen(path.c_str(), "wbx"));
        if (file != nullptr) made_.push_back(path);
        write_all(file.get(), text, path.string());
        if (std::fclose(file.release()) != 0) fail("write", path.string());
    }

    void keep() { made_.clear(); }

private:
    void add_folder(const fs::path& path) {
        std::error_code missing;
        if (path.empty() || fs::is_directory(path, missing)) return;
        add_folder(path.parent_path());
        if (fs::is_directory(path, missing)) return;  // it ends in a slash or in dots
        if (mkdir(path.c_str(), 0777) != 0) fail("make the folder", path.string());
        made_.push_back(path);
    }

    std::vector<fs::path> made_;
};

/// While this lives, a signal to stop is held back, so that no output is left half written.
class HeldSignals {
public:
    HeldSignals() {
        sigset_t held;
        sigemptyset(&held);
        for (const int number : {SIGHUP, SIGINT, SIGTERM}) sigaddset(&held, number);
        pthread_sigmask(SIG_BLOCK, &held, &former_);
    }
    HeldSignals(const HeldSignals&) = delete;
    HeldSignals& operator=(const HeldSignals&) = delete;
    ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &former_, nullptr); }

private:
    sigset_t former_{};
};

/// Gives N if the path leads to /dev/fd/N, as /dev/stdout does. Opening such a path anew would
/// start at the beginning of a file that the shell has opened for appending.
std::optional<int> descriptor_named(fs::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int links = 0; links < most_links; ++links) {
        const std::string name = path.filename().string();
        const char* const end = name.data() + name.size();
        int descriptor = 0;
        if (fs::equivalent(path.parent_path() / ".", "/dev/fd", error) && !name.empty() &&
            std::from_chars(name.data(), end, descriptor).ptr == end) {
            return descriptor;
        }
        path = path.parent_path() / fs::read_symlink(path, error);
        if (error) break;
    }
    return std::nullopt;
}

/// Sets errno if it fails.
bool write_to(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

/// Makes a regular file start with `bytes` and have `size` bytes in all.
bool overwrite(const fs::path& path, std::string_view bytes, std::uintmax_t size) {
    const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT, 0666);
    if (descriptor < 0) return false;
    const bool is_written =
        write_to(descriptor, bytes) && ftruncate(descriptor, static_cast<off_t>(size)) == 0;
    const int cause = errno;
    if (close(descriptor) != 0) return false;
    errno = cause;
    return is_written;
}

/// Gives fewer bytes if the file is shorter, and none if it cannot be read.
std::string start_of(const fs::path& path, std::size_t count) {
    const File file(std::fopen(path.c_str(), "rb"));
    std::string bytes(file != nullptr ? count : 0, '\0');
    if (file != nullptr) bytes.resize(std::fread(bytes.data(), 1, count, file.get()));
    return bytes;
}

}  // namespace

InputFile read_input(const std::string& path) {
    InputFile input{path == "-" ? standard_input_name : path, ""};
    const File opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"));
    std::FILE* const file = path == "-" ? stdin : opened.get();
    if (file == nullptr) fail("read", input.name);
    std::array<char, 65536> buffer{};
    while (input.bytes.size() <= largest_file && std::feof(file) == 0) {
        input.bytes.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), file));
        if (std::ferror(file) != 0) fail("read", input.name);
    }
    return input;
}

std::optional<InputFile> read_neighbour(const std::string& name, const std::string& beside,
                                        std::vector<std::string> other_folders) {
    if (name.find_first_of(std::string("/\0", 2)) != name.npos) return std::nullopt;
    const fs::path source(beside);
    if (beside != standard_input_name) {
        other_folders.insert(other_folders.begin(), source.parent_path().string());
    }
    for (const fs::path folder : other_folders) {
        for (const std::string& file_name : {name, name + source.extension().string()}) {
            std::error_code missing;
            const fs::path path = folder / file_name;
            if (fs::is_regular_file(path, missing) &&
                fs::canonical(path).parent_path() == fs::canonical(folder / ".")) {
                return read_input(path == "-" ? "./-" : path.string());
            }
        }
    }
    return std::nullopt;
}

std::optional<InputFile> read_companion(const std::string& source, const std::string& extension,
                                        const std::vector<std::string>& sources) {
    if (source == standard_input_name) return std::nullopt;
    for (const std::string& spelling : {extension, boost::to_upper_copy(extension)}) {
        const std::string path = fs::path(source).replace_extension(spelling).string();
        std::error_code missing;
        if (!fs::is_regular_file(path, missing) ||
            std::find(sources.begin(), sources.end(), path) != sources.end()) {
            continue;
        }
        InputFile file = read_input(path);
        if (file.bytes.size() > largest_file) {
            throw std::invalid_argument(path + " is larger than the limit of 16 MB");
        }
        return file;
    }
    return std::nullopt;
}

void write_standard_output(const std::string& text) {
    write_all(stdout, text, "the standard output");
}

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs) {
    for (const std::string& input : inputs) {
        std::error_code missing;
        if (fs::is_regular_file(output, missing) &&
            fs::equivalent(output, input == "-" ? "/dev/stdin" : input, missing)) {
            throw std::invalid_argument("the output " + output + " would overwrite an input");
        }
    }
}

void write_file(const fs::path& path, const std::string& text) {
    if (const auto descriptor = descriptor_named(path)) {
        if (!write_to(*descriptor, text)) fail("write", path.string());
        return;
    }
    std::error_code ignored;
    const bool existed = fs::exists(path, ignored);
    if (existed && !fs::is_regular_file(path, ignored)) {
        // A device or a pipe has no former contents to restore.
        return write_all(File(std::fopen(path.c_str(), "wb")).get(), text, path.string());
    }
    const HeldSignals held;
    const std::uintmax_t former_size = existed ? fs::file_size(path) : 0;
    const std::string former_start = start_of(path, text.size());
    if (overwrite(path, text, text.size())) return;
    const int cause = errno;
    if (existed) {
        overwrite(path, former_start, former_size);
    } else {
        fs::remove(fs::canonical(path, ignored), ignored);  // a link that led nowhere stays
    }
    errno = cause;
    fail("write", path.string());
}

void refuse_to_fill(const fs::path& folder) {
    std::error_code error;
    if (!fs::exists(folder, error)) return;
    if (!fs::is_directory(folder)) {
        throw std::invalid_argument(folder.string() + " is not a folder");
    }
    const bool is_empty = fs::is_empty(folder, error);
    if (error) throw std::system_error(error, "cannot read " + folder.string());
    if (!is_empty) {
        throw std::invalid_argument("the folder " + folder.string() +
                                    " is not empty; a port needs a new one");
    }
}

void fill_folder(const fs::path& folder, const std::vector<OutputFile>& files) {
    refuse_to_fill(folder);
    const HeldSignals held;
    Draft draft;
    for (const OutputFile& file : files) draft.add_file(folder / file.path, file.text);
    draft.keep();
}

}  // namespace a60tocpp
