// The a60tocpp command: reads the files, translates them, and writes or runs the result.
#include <unistd.h>

#include <a60/detail/platform.hpp>

#include <csignal>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "driver/command_line.hpp"
#include "driver/crashes.hpp"
#include "driver/files.hpp"
#include "driver/large_stack.hpp"
#include "driver/options.hpp"
#include "driver/options_file.hpp"
#include "driver/run.hpp"
#include "driver/support_library.hpp"
#include "page/page.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

constexpr int invalid_program = 1;

bool wants_colour() {
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void show_diagnostics(const CommandLine& command, Translation& translation) {
    std::ostringstream text;
    for (std::size_t i = 0; command.verbose && i < translation.spellings.size(); ++i) {
        text << printable(translation.sources[i].name()) << ": " << translation.spellings[i]
             << '\n';
    }
    if (command.warnings == CommandLine::Warnings::hide) translation.diagnostics.drop_warnings();
    if (command.warnings == CommandLine::Warnings::as_errors) {
        translation.diagnostics.make_warnings_errors();
    }
    report(text, translation.diagnostics, translation.sources,
           {wants_colour(), command.most_errors});
    std::cerr << text.str();
}

InputFile read_dialect_file(const CommandLine& command) {
    const std::string& path = *command.dialect_file;
    if (std::error_code missing; !std::filesystem::exists(path, missing)) {
        throw std::invalid_argument("there is no file " + a60tocpp::quoted(path) +
                                    "; --dialect takes a file, or one of " +
                                    builtin_dialect_names());
    }
    refuse_to_overwrite(command.output, {path});
    return read_input(path);
}

int translate_files(const CommandLine& command, const std::string& program_name) {
    refuse_to_overwrite(command.output, command.inputs);
    if (!command.project.empty()) refuse_to_fill(command.project);
    std::vector<InputFile> files;
    files.reserve(command.inputs.size());
    for (const std::string& path : command.inputs) files.push_back(read_input(path));

    TranslateOptions options = command.options;
    std::vector<InputFile> dialect_files;  // the user's, and then those that it extends
    if (command.dialect_file) {
        options.dialect_file = dialect_files.emplace_back(read_dialect_file(command));
    }
    options.find_companion = [&](const std::string& source, const std::string& extension) {
        return read_companion(source, extension, command.inputs);
    };
    options.intake.find_file = [&](const std::string& name, const std::string& beside) {
        auto file = read_neighbour(name, beside, command.copy_folders);
        if (file) refuse_to_overwrite(command.output, {file->name});
        if (file && !dialect_files.empty() && beside == dialect_files.back().name) {
            dialect_files.push_back(*file);
        }
        return file;
    };
    Translation translation;
    on_large_stack([&] {
        const CrashReporter reporter;
        translation = translate_on_this_stack(files, options);
    });
    if (command.action == CommandLine::Action::translate && command.project.empty() &&
        !translation.data.empty() && !translation.diagnostics.has_errors()) {
        translation.diagnostics.note(translation.data_start,
                                     "the data from here on is not part of the C++; give it to the "
                                     "program on its standard input, as --run does");
    }
    show_diagnostics(command, translation);
    if (translation.diagnostics.has_errors()) return invalid_program;

    if (command.action == CommandLine::Action::check) return 0;
    if (command.action == CommandLine::Action::run) {
        if (!translation.is_program) {
            throw std::invalid_argument("there are only procedures here, and no program to run");
        }
        std::vector<std::filesystem::path> folders{include_directory(program_name)};
        if (command.dialect_file) {
            folders.push_back(std::filesystem::absolute(*command.dialect_file).parent_path());
        }
        return build_and_run(translation.cpp, translation.data, folders);
    }
    if (!command.project.empty()) {
        if (command.dialect_file) add_headers_beside(*command.dialect_file, translation.project);
        add_support_headers(translation.project, headers_in(include_directory(program_name)));
        for (OutputFile& file : record_of(command, dialect_files)) {
            translation.project.push_back(std::move(file));
        }
        fill_folder(command.project, translation.project);
        return 0;
    }
    if (options.listing) translation.cpp = page::page_of(translation.listing);
    if (command.standalone) {
        translation.cpp =
            with_headers_inlined(translation.cpp, headers_in(include_directory(program_name)));
    }
    command.output.empty() ? write_standard_output(translation.cpp)
                           : write_file(command.output, translation.cpp);
    return 0;
}

int act(const CommandLine& command, const std::string& program_name) {
    switch (command.action) {
    case CommandLine::Action::help: write_standard_output(help_text()); return 0;
    case CommandLine::Action::version:
        write_standard_output("a60tocpp " A60_VERSION "\n");
        return 0;
    case CommandLine::Action::include_dir:
        write_standard_output(include_directory(program_name).string() + "\n");
        return 0;
    case CommandLine::Action::print_dialect:
        write_standard_output(to_utf8(command.options.dialect->text->source.text()));
        return 0;
    case CommandLine::Action::translate:
    case CommandLine::Action::check:
    case CommandLine::Action::run: break;
    }
    return translate_files(command, program_name);
}

}  // namespace
}  // namespace a60tocpp

int main(int count, char** arguments) {
    using namespace a60tocpp;
    a60::detail::survive_closed_pipes();
    std::signal(SIGXFSZ, SIG_IGN);  // a file that is too large is then an error like any other

    const auto complain = [](const char* what) {
        std::cerr << "a60tocpp: error: " << printable(what) << '\n';
    };
    try {
        const CrashReporter reporter;
        return act(parse_command_line({arguments + 1, arguments + count}), arguments[0]);
    } catch (const std::bad_alloc&) {
        complain("there is not enough memory to translate this");
    } catch (const std::invalid_argument& bad_usage) {
        complain(bad_usage.what());
    } catch (const std::runtime_error& trouble) {
        complain(trouble.what());
    } catch (const std::exception& mistake) {
        report_internal_error(mistake.what());
    }
    return status_for_trouble;
}
