// All that the bindings of the routines need.
#pragma once

#include <a60/exit.hpp>
#include <cstdio>
#include <stdexcept>

#include "arrays.hpp"
#include "callbacks.hpp"

namespace a60py {

using py::arg;  // NOLINT(misc-unused-using-decls): the bindings use it

/// While one of these lives, other Python threads can run. Only a routine without callbacks has
/// one.
using Unlocked = py::gil_scoped_release;

/// Python sees this as the exception Jump.
struct Jumped : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Stands for a label parameter during one call.
struct Label : a60::Exit {
    explicit Label(const char* parameter) : name(parameter) {}
    const char* name;
};

/// Makes the call, and turns a jump to one of the labels into an exception. A routine jumps either
/// by returning or by throwing.
template <class Call, class... Labels>
auto jumping(Call call, Labels&... labels) {
    const auto land = [&] { ((labels.landed() ? throw Jumped(labels.name) : void()), ...); };
    try {
        if constexpr (std::is_void_v<decltype(call())>) {
            call();
            land();
        } else {
            const auto value = call();
            land();
            return value;
        }
    } catch (const a60::Jump&) {
        land();
        throw;
    }
}

/// The module's `variables` is of this class. Its attributes are the library's own variables.
struct Variables {};

/// `find` gives the variable anew at each use, since each thread has its own. An array is read and
/// set as a whole.
template <class Find>
void add_variable(py::module_& module, const char* name, Find find) {
    using Variable = std::remove_reference_t<decltype(find())>;
    auto type =
        py::reinterpret_borrow<py::class_<Variables>>(py::type::of(module.attr("variables")));
    if constexpr (std::is_arithmetic_v<Variable>) {
        type.def_property(
            name, [=](Variables&) { return find(); },
            [=](Variables&, Variable value) { find() = value; });
    } else {
        using Element = typename Variable::Element;
        const auto get = [=](Variables&) {
            const View<const Element, Variable::static_rank> whole = find();
            return Given<std::decay_t<decltype(whole)>>(whole).object;
        };
        type.def_property(name, get, [=](Variables&, py::handle value) {
            const View<Element, Variable::static_rank> whole = find();
            Given<std::decay_t<decltype(whole)>> copy(whole);
            copy.set(value);
            copy.finish();
        });
    }
}

/// Adds what every module has: view, variables, Fault and Jump.
inline void add_basics(py::module_& module) {
    py::class_<Based>(module, "view", py::module_local(),
                      "view(a, 0) lets the subscripts of the array a start at 0.\n"
                      "view(m, 0, 1) gives the first subscript of each dimension.")
        .def(py::init([](py::object array, const py::args& bounds) {
            Based based{std::move(array), {}};
            for (const py::handle bound : bounds) {
                if (PyIndex_Check(bound.ptr()) == 0) {
                    throw py::type_error("a lower bound is an integer");
                }
                based.lower.push_back(PyNumber_AsSsize_t(bound.ptr(), nullptr));
                check_sizes(based.lower.back());
            }
            if (based.lower.empty()) based.lower.push_back(1);
            return based;
        }));
    module.attr("variables") =
        py::class_<Variables>(module, "_Variables", py::module_local()).def(py::init())();
    py::register_local_exception<a60::Fault>(module, "Fault", PyExc_RuntimeError).doc() =
        "A subscript was out of bounds, or an operation was undefined.";
    py::register_local_exception<Jumped>(module, "Jump").doc() =
        "The routine has jumped to a label parameter. The text is that parameter's name.";
}

}  // namespace a60py
