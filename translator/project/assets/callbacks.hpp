// Lets the routines call Python's callables.
#pragma once

#include <a60/function.hpp>
#include <algorithm>
#include <exception>
#include <memory>
#include <thread>
#include <tuple>

#include "arrays.hpp"

namespace a60py {

using a60::Function, a60::Name, a60::String;

/// Converts what a callback has returned. Unlike py::cast, it fails with a TypeError.
template <class T>
T returned_as(py::handle item) {
    py::detail::make_caster<T> caster;
    if (item.is_none() || !caster.load(item, true)) {
        throw py::type_error(
            py::str("a callback returned {!r} in place of a {}").format(item, py::dtype::of<T>()));
    }
    return py::detail::cast_op<T>(caster);
}

/// An argument on its way to a callback. This general form is for what the callback cannot set.
class Input {
public:
    explicit Input(py::object value) : object(std::move(value)) {}
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    virtual ~Input() = default;

    enum class Takes { nothing, number, array };
    [[nodiscard]] virtual Takes takes() const { return Takes::nothing; }
    virtual void set(py::handle /*item*/) {}
    /// This is called after the callback has returned or raised.
    virtual void finish() {}

    py::object object;
};

template <class Parameter>
struct Given : Input {
    explicit Given(const Parameter& value) : Input(py::cast(value)) {}
};

template <>
struct Given<String> : Input {
    explicit Given(String text) : Input(py::str(text.data(), text.size())) {}
};

template <class T>
class Given<T&> : public Input {
public:
    explicit Given(T& variable) : Input(py::cast(variable)), variable_(variable) {}
    [[nodiscard]] Takes takes() const override { return Takes::number; }
    void set(py::handle item) override { variable_ = returned_as<T>(item); }

private:
    T& variable_;
};

template <class T>
struct Given<const T&> : Given<T> {
    using Given<T>::Given;
};

template <class T>
class Given<Name<T>> : public Input {
public:
    explicit Given(Name<T> name) : Input(py::cast(name())), name_(name) {}
    [[nodiscard]] Takes takes() const override { return Takes::number; }
    void set(py::handle item) override {
        if (!object.equal(item)) name_.set(returned_as<T>(item));
    }

private:
    Name<T> name_;
};

/// A callback gets a copy of an array, which it may keep. What it changes is copied back.
template <class T, std::size_t Rank>
class Given<View<T, Rank>> : public Input {
    using Value = std::remove_const_t<T>;

public:
    explicit Given(const View<T, Rank>& view) : Input(py::none()), view_(view) {
        std::vector<py::ssize_t> shape;
        for (std::size_t d = 0; d < view.rank(); ++d) {
            shape.push_back(static_cast<py::ssize_t>(view.dimensions()[d].extent));
        }
        py::array_t<Value> copy(shape);
        std::copy(view.begin(), view.end(), copy.mutable_data());
        if constexpr (std::is_const_v<T>) {
            copy.attr("flags").attr("writeable") = false;
        } else {
            before_.assign(view.begin(), view.end());
        }
        // The callback gets a view of the copy, so that it cannot resize what `finish` reads.
        object = copy.attr("view")();
        copy_ = std::move(copy);
    }

    [[nodiscard]] Takes takes() const override {
        return std::is_const_v<T> ? Takes::nothing : Takes::array;
    }

    void set(py::handle item) override { py::module_::import("numpy").attr("copyto")(copy_, item); }

    void finish() override {
        if constexpr (!std::is_const_v<T>) {
            const auto copy = py::reinterpret_borrow<py::array>(copy_);
            if (static_cast<std::size_t>(copy.nbytes()) != before_.size() * sizeof(T)) return;
            // Only changes go back, since the callback may also have written to the original.
            const auto* now = static_cast<const Value*>(copy.data());
            auto before = before_.begin();
            for (T& element : view_) {
                const Value former = *before++;
                const auto* const bytes = reinterpret_cast<const char*>(&former);
                if (!std::equal(bytes, bytes + sizeof(T), reinterpret_cast<const char*>(now))) {
                    element = *now;
                }
                ++now;
            }
        }
    }

private:
    const View<T, Rank>& view_;
    py::object copy_;
    std::vector<Value> before_;
};

template <class Parameter>
struct FromPython {
    using Type = Parameter;
};
template <class T, std::size_t Rank>
struct FromPython<View<T, Rank>> {
    using Type = const ArrayArgument<T, Rank>&;
};

/// A callback may itself be given a procedure. That works only until the callback returns.
template <class Result, class... Parameters>
class Given<Function<Result(Parameters...)>> : public Input {
public:
    explicit Given(Function<Result(Parameters...)> function) : Input(py::none()) {
        object =
            py::cpp_function([function, state = state_](
                                 typename FromPython<Parameters>::Type... arguments) -> Result {
                if (state->thread != std::this_thread::get_id()) {
                    throw std::runtime_error(
                        "this works only within the callback that was given it");
                }
                try {
                    return function(arguments...);
                } catch (const a60::Jump&) {
                    // The jump goes on once Python has left the callback.
                    state->jump = std::current_exception();
                    throw std::runtime_error("the routine has jumped out of this call");
                }
            });
    }
    ~Given() override { state_->thread = {}; }

    void finish() override {
        if (state_->jump) std::rethrow_exception(state_->jump);
    }

private:
    struct State {
        std::thread::id thread = std::this_thread::get_id();
        std::exception_ptr jump;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

/// Hands out what a callback has returned after its value: numbers to the variables among its
/// arguments, and arrays to those that it is to fill, each in order.
inline void hand_out(const std::vector<py::object>& items, const std::vector<Input*>& numbers,
                     const std::vector<Input*>& arrays) {
    const auto is_array = [](const py::object& item) {
        return py::isinstance<py::array>(item) ? py::array(item).ndim() != 0
                                               : py::isinstance<py::sequence>(item);
    };
    const auto array_count =
        static_cast<std::size_t>(std::count_if(items.begin(), items.end(), is_array));
    const std::size_t number_count = items.size() - array_count;
    if ((array_count != 0 && array_count != arrays.size()) ||
        (number_count != 0 && number_count != numbers.size())) {
        throw py::type_error(
            py::str("besides any value, this callback can return {} numbers and {} arrays; "
                    "it can also change an array in place")
                .format(numbers.size(), arrays.size()));
    }
    auto number = numbers.begin();
    auto array = arrays.begin();
    for (const py::object& item : items) (*(is_array(item) ? array : number)++)->set(item);
}

/// A Python callable as an ALGOL procedure. `Fills` has the positions, from 0, of the arrays that
/// it is to fill, where those are known.
template <class Signature, std::size_t... Fills>
struct Callback;

template <class Result, class... Parameters, std::size_t... Fills>
struct Callback<Result(Parameters...), Fills...> {
    static bool accepts(py::handle given) { return PyCallable_Check(given.ptr()) != 0; }

    Result operator()(Parameters... arguments) const {
        return call(Given<Parameters>(arguments)...);
    }

    py::object callable;

private:
    Result call(Given<Parameters>&&... given) const {
        py::object returned;
        try {
            returned = callable(given.object...);
        } catch (const py::error_already_set&) {
            (given.finish(), ...);
            throw;
        }
        const py::object value = share_out(returned, {&given...});
        (given.finish(), ...);
        if constexpr (!std::is_void_v<Result>) return returned_as<Result>(value);
    }

    /// Gives the callback's value, and sets the arguments to the rest of what it has returned.
    static py::object share_out(const py::object& returned, const std::vector<Input*>& given) {
        constexpr bool has_value = !std::is_void_v<Result>;
        if (has_value ? !py::isinstance<py::tuple>(returned) : returned.is_none()) return returned;
        std::vector<Input*> numbers;
        std::vector<Input*> arrays;
        for (std::size_t i = 0; i < given.size(); ++i) {
            const bool is_wanted = sizeof...(Fills) == 0 || ((i == Fills) || ...);
            if (given[i]->takes() == Input::Takes::number) numbers.push_back(given[i]);
            if (given[i]->takes() == Input::Takes::array && is_wanted) arrays.push_back(given[i]);
        }
        if (numbers.empty() && arrays.empty()) return returned;
        // Where there is room for just one result, a tuple is that result.
        const bool is_one = !has_value && numbers.size() + arrays.size() == 1;
        std::vector<py::object> items{returned};
        if (py::isinstance<py::tuple>(returned) && !is_one) {
            items.clear();
            for (const py::handle item : returned) {
                items.push_back(py::reinterpret_borrow<py::object>(item));
            }
        }
        py::object value = py::none();
        if (has_value && !items.empty()) {
            value = items.front();
            items.erase(items.begin());
        }
        hand_out(items, numbers, arrays);
        return value;
    }
};

/// A parameter that takes a number, a callable with these parameters, or one with none.
template <class Signature>
struct NumberOr;

template <class Result, class... Parameters>
struct NumberOr<Result(Parameters...)> {
    static bool accepts(py::handle given) {
        return PyCallable_Check(given.ptr()) != 0 ||
               (!given.is_none() && py::detail::make_caster<Result>().load(given, true));
    }

    Result operator()(Parameters... arguments) const {
        if (PyCallable_Check(callable.ptr()) == 0) return callable.template cast<Result>();
        if (takes_nothing()) return returned_as<Result>(callable());
        return Callback<Result(Parameters...)>{callable}(arguments...);
    }

    py::object callable;

private:
    [[nodiscard]] bool takes_nothing() const {
        if (!PyFunction_Check(callable.ptr())) return false;
        const py::object code = callable.attr("__code__");
        return code.attr("co_argcount").cast<int>() == 0 &&
               (code.attr("co_flags").cast<int>() & CO_VARARGS) == 0;
    }
};

template <class Argument>
struct CallableCaster {
    PYBIND11_TYPE_CASTER(Argument, py::detail::const_name("Callable"));

    bool load(py::handle given, bool /*convert*/) {
        value.callable = py::reinterpret_borrow<py::object>(given);
        return Argument::accepts(given);
    }
};

}  // namespace a60py

template <class Signature, std::size_t... Fills>
struct pybind11::detail::type_caster<a60py::Callback<Signature, Fills...>>
    : a60py::CallableCaster<a60py::Callback<Signature, Fills...>> {};

template <class Signature>
struct pybind11::detail::type_caster<a60py::NumberOr<Signature>>
    : a60py::CallableCaster<a60py::NumberOr<Signature>> {};
