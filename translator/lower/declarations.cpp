#include "lower/declarations.hpp"

#include <algorithm>

#include "lower/comments.hpp"
#include "lower/jumps.hpp"
#include "lower/order.hpp"
#include "lower/procedures.hpp"

namespace a60tocpp::lower {
namespace {

using Storage = cpp::Declare::Storage;

bool is_global_data(const Facts& facts, const Quantity& quantity) {
    return facts[quantity].global && !facts[quantity].counter && quantity.procedure == nullptr;
}

bool is_all_global(const Facts& facts, const Declaration& declaration) {
    const auto is_global = [&](const Segment& segment) {
        return std::all_of(segment.names.begin(), segment.names.end(),
                           [&](const Name& name) { return is_global_data(facts, *name.quantity); });
    };
    return declaration.name().quantity->outermost &&
           std::all_of(declaration.segments.begin(), declaration.segments.end(), is_global);
}

/// A library may be called from many threads, so each thread has its own copy of the library's
/// lasting variables.
Storage storage_of(const Context& context, const Quantity& variable) {
    const bool global = context.facts[variable].global;
    if (context.facts.program->main_of(variable) != nullptr) {
        return variable.own && !global ? Storage::static_ : Storage::automatic;
    }
    const bool is_in_header =
        context.options.header || (context.facts.program->is_project && variable.owner == nullptr);
    if (global && is_in_header) return Storage::inline_thread_local;
    return global || variable.own ? Storage::thread_local_ : Storage::automatic;
}

cpp::Declare declaration_of(const Site& site, const Quantity& variable) {
    return {&site.context.symbols[variable], {}, {}, storage_of(site.context, variable)};
}

void add_variables(Site& site, const Declaration& declaration, bool globals) {
    for (const Name& name : declaration.segments[0].names) {
        const QuantityFacts& known = site.facts()[*name.quantity];
        if (!known.counter && known.global == globals) {
            site.add(declaration_of(site, *name.quantity));
        }
    }
}

/// Bounds that several arrays share are evaluated once.
std::vector<cpp::Expression> bound_pairs(Site& site, const Segment& segment) {
    std::vector<Operand> operands;
    for (const Expression& bound : segment.expressions) {
        operands.push_back(operand(site.facts(), bound, Type::integer));
    }
    const bool is_pure = std::all_of(operands.begin(), operands.end(),
                                     [](const Operand& o) { return o.effects.is_pure(); });
    std::vector<Value> bounds = in_order(
        site, operands, is_pure || segment.names.size() == 1 ? Effects() : Effects::anything());
    std::vector<cpp::Expression> pairs;
    for (std::size_t i = 0; i < bounds.size(); i += 2) {
        pairs.push_back(cpp::braces(cpp::list_of(std::move(bounds[i]), std::move(bounds[i + 1]))));
    }
    return pairs;
}

/// Declares arrays that share their bounds. If an array outlives its block and its bounds are not
/// constants, it is resized on each entry to the block.
void add_arrays(Site& site, const Segment& segment, bool globals) {
    const Facts& facts = site.facts();
    const bool is_constant = has_constant_bounds(*segment.names[0].quantity);
    const auto is_resized = [&](const Quantity& array) {
        return !is_constant && (array.own || facts[array].global);
    };
    std::vector<cpp::Expression> bounds;
    if (is_constant || !globals) bounds = bound_pairs(site, segment);
    for (const Name& name : segment.names) {
        if (facts[*name.quantity].global != globals) continue;
        cpp::Declare array = declaration_of(site, *name.quantity);
        if (!is_resized(*name.quantity)) array.arguments = bounds;
        if (is_constant && array.storage != Storage::automatic &&
            array.storage != Storage::static_) {
            array.variable->type.library = Library::thread_array;
        }
        site.add(std::move(array));
    }
    for (const Name& name : segment.names) {
        if (!globals && is_resized(*name.quantity)) {
            site.add(cpp::Evaluate{cpp::method(site.use(*name.quantity), "resize", bounds)});
        }
    }
}

void add_data(Site& site, const Declaration& declaration, bool globals) {
    if (declaration.kind == Kind::simple) add_variables(site, declaration, globals);
    if (declaration.kind != Kind::array) return;
    for (const Segment& segment : declaration.segments) add_arrays(site, segment, globals);
}

}  // namespace

void add_declarations(Site& site, const Statement& block) {
    for (const Declaration& declaration : block.declarations) {
        site.at = declaration.at;
        if (is_defined_here(site.facts(), declaration)) continue;
        if (declaration.kind == Kind::procedure) {
            add_procedure_remarks(site, declaration);
        } else if (!is_all_global(site.facts(), declaration)) {
            add_remarks(site, declaration.at);
        }
        add_data(site, declaration, false);
    }
    add_exits(site, &block);
    add_lambdas(site, block);
}

std::vector<const Quantity*> find_globals(const Facts& facts, Diagnostics& diagnostics) {
    std::vector<const Quantity*> globals;
    for (const Quantity& quantity : facts.program->quantities) {
        if (!is_global_data(facts, quantity) || quantity.is_public) continue;
        globals.push_back(&quantity);
        if (facts.program->mains.empty() && quantity.outermost && quantity.kind == Kind::array &&
            !has_constant_bounds(quantity)) {
            diagnostics.error(quantity.at, "an exported procedure uses " + quoted(quantity.name) +
                                               ", so its bounds must be integer literals");
        }
    }
    return globals;
}

void add_global(Site& site, const Quantity& variable, const Segment& segment) {
    site.at = variable.at;
    cpp::Declare declare = declaration_of(site, variable);
    if (variable.kind == Kind::array) {
        declare.arguments = bound_pairs(site, segment);
        if (declare.storage != Storage::automatic) {
            declare.variable->type.library = Library::thread_array;
        }
    }
    site.add(std::move(declare));
}

void add_globals(Site& site, const std::vector<const Quantity*>& globals) {
    const Facts& facts = site.facts();
    std::unordered_set<const Statement*> blocks;
    Labels exits;
    for (const Quantity* global : globals) {
        const Quantity& quantity = *global;
        if (quantity.role == Quantity::Role::label) {
            if (facts[quantity].has_exit) exits.push_back(&quantity);
        } else if (quantity.block == nullptr) {
            site.at = quantity.at;
            site.add(declaration_of(site, quantity));
        } else if (blocks.insert(quantity.block).second) {
            for (const Declaration& declaration : quantity.block->declarations) {
                site.at = declaration.at;
                if (is_all_global(facts, declaration)) add_remarks(site, declaration.at);
                add_data(site, declaration, true);
            }
        }
    }
    for (const Quantity* label : exits) site.add(cpp::Declare{&site.context.symbols[*label]});
    site.add(cpp::Blank{});
}

}  // namespace a60tocpp::lower
