#include "python/module.hpp"

#include "project/forms.hpp"
#include "python/bindings.hpp"
#include "python/stubs.hpp"

namespace a60tocpp::python {
namespace {

std::string in_namespace(const std::string& text) {
    return "namespace a60py {\n\n" + text + "\n}  // namespace a60py\n";
}

}  // namespace

Module module_of(const cpp::Output& output, const Facts& facts) {
    const std::vector<Header> headers = headers_of(output, facts);
    Module module;
    std::string sources;
    std::string declarations;
    std::string calls;
    std::string unbound;
    for (const Header& header : headers) {
        std::string bindings;
        std::string
            function;  // it is named after the first routine, since no other header has that
        for (const Routine& routine : header.routines) {
            if (routine.obstacle.empty()) {
                if (function.empty()) function = "bind_" + routine.name;
                bindings += binding_of(routine, output.name_space);
            } else {
                unbound += "\n- `" + routine.name + "`: " + routine.obstacle + ".";
            }
        }
        for (const Variable& variable : header.variables) {
            function = "bind_variables";
            bindings += binding_of(variable, output.name_space);
        }
        if (bindings.empty()) continue;
        const std::string file = "bind_" + header.file->stem() + ".cpp";
        const std::string heading = "void " + function + "(py::module_& module)";
        const std::string included = header.file->path.substr(header.file->path.find('/') + 1);
        const std::string definition = (heading + " {\n").append(bindings).append("}\n");
        module.files.push_back({"python/" + file, "#include \"bridge.hpp\"\n\n#include <" +
                                                      included + ">\n\n" +
                                                      in_namespace(definition)});
        sources += "\n    " + file;
        declarations += heading + ";\n";
        calls += "    a60py::" + function + "(module);\n";
    }
    module.files.push_back(
        {"python/module.cpp",
         "#include \"bridge.hpp\"\n\n" + in_namespace(declarations) + "\nPYBIND11_MODULE(" +
             output.project +
             ", module) {\n    module.doc() = \"Routines that were ported from ALGOL 60.\";\n"
             "    a60py::add_basics(module);\n" +
             calls + "}\n"});
    module.files.push_back({"python/" + output.project + ".pyi", stubs_of(headers)});

    project::Forms forms(output);
    forms.set("bindings", sources);
    forms.set("unbound", unbound);
    for (const std::string name : {"arrays.hpp", "callbacks.hpp", "bridge.hpp"}) {
        module.files.push_back({"python/" + name, forms.filled(name)});
    }
    for (const char* name : {"pyproject.toml", "setup.py"}) {
        module.files.push_back({name, forms.filled(name)});
    }
    module.files.push_back({"python/CMakeLists.txt", forms.filled("python.cmake")});
    module.readme = forms.filled("python.md");
    return module;
}

}  // namespace a60tocpp::python
