"""Random blocks, and the quantities that statements ask them to declare."""

from __future__ import annotations

from expressions import Style
from jumps import Jumps
from scope import Entity, Scope
from shapes import DECLARABLE, NUMBERS, Dice, Shape
from statements import Body
from syntax import (Array, Binary, Block, Bounds, Call, Declaration, Element, Expression, For,
                    ForElement, Formal, If, Literal, Name, Perform, Procedure, Statement, Switch,
                    Variable, assign, number, plus, show)

LABEL_WORDS = ("again", "done", "next", "found", "out", "converged", "loop", "exit", "error")
STEMS = {"integer": "k", "real": "x", "Boolean": "b", "counter": "i"}
FORMAL_STEMS = {"array": "v", "procedure": "f", "label": "e", "switch": "w"}


class Declarations(Jumps):
    def __init__(self, dice: Dice, style: Style, budget: int) -> None:
        super().__init__(dice, style, budget)
        self.names = 0
        self.label_names = {""}

    def new_name(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def new_label(self) -> Entity:
        # Small numbers are also written as literals, which an actual parameter cannot tell apart.
        name = self.dice.choice(
            ["", "", self.dice.choice(LABEL_WORDS), str(self.dice.choice([*range(1, 12), 20, 99]))]
        )
        name = self.new_name("L") if name in self.label_names else name
        self.label_names.add(name)
        return Entity(name, Shape("label"))

    def home_for(self, scope: Scope, kind: str, role: str) -> Scope:
        homes = scope.homes(kind)
        if role in ("recursions", "extreme"):
            return homes[-1]
        if role == "jumps":  # a block that is entered again would get new fuel
            return next((home for home in homes if home.is_body), homes[-1])
        if kind == "label":
            return next((home for home in homes if self.chance(0.75)), homes[0])
        if role or self.chance(0.3 if kind == "procedure" else 0.5):
            return homes[0]
        return homes[-1] if self.chance(0.6) else self.dice.choice(homes)

    def declare(self, scope: Scope, shape: Shape, role: str = "") -> Entity:
        home = self.home_for(scope, shape.kind, role)
        if shape.kind == "label":
            label = self.new_label()
            home.entities.append(label)
            home.unplaced.append(label)
            return label
        if shape.kind == "switch":
            return self.switch(home)
        type_ = self.dice.choice(["integer", "real"]) if shape.type == "number" else shape.type
        if shape.kind == "simple":
            return self.simple(home, type_, role)
        if shape.kind == "array":
            return self.array(home, type_, shape.rank, self.chance(self.style.own_arrays))
        if shape.is_specified and (not type_ or type_ in NUMBERS) and self.chance(0.2):
            type_ = self.dice.choice(["integer", "real"])
        formals = [self.dice.formal(given, self.style.unspecified) for given in shape.parameters]
        if home.is_exported and any(formal.needs_both_actuals for formal in formals):
            home = scope.homes("switch")[-1]  # an export is judged without its callers
        return self.procedure(home, type_, formals)

    @staticmethod
    def add(home: Scope, entity: Entity, declaration: Declaration) -> Entity:
        home.entities.append(entity)
        home.add(declaration)
        return entity

    def simple(self, home: Scope, type_: str, role: str) -> Entity:
        name = self.new_name(STEMS.get(role or type_, role))
        is_own = home.is_body if role == "recursions" else self.chance(0.06)
        if role == "extreme":
            home.opening.append(assign(Name(name), Binary(Literal(0), "/", Literal(0.0))))
        elif not role and not is_own and self.chance(0.65):
            home.opening.append(assign(Name(name), self.constant(type_)))
        entity = Entity(name, Shape("simple", type_, is_variable=True), role)
        return self.add(home, entity, Variable(name, type_, is_own))

    def bounds(self, home: Scope, is_own: bool, rank: int) -> Bounds:
        """They nearly always hold 1 to 3, as most subscripts do."""
        low = self.dice.choice([-2, -1, 0, 0, 0, 1])
        high = self.dice.choice([3, 4, 5, 5, 6, 40 if rank == 1 else 5])
        outer = home.chain[1] if len(home.chain) > 1 else Scope(None)
        sizes = [e for e in outer.visible() if e.shape.kind == "simple" and e.shape.type in NUMBERS]
        change: Expression
        if is_own and outer.homes("simple") and self.chance(0.8):
            change = self.special(outer, "recursions", "integer")
        elif sizes and self.chance(0.8 if is_own else 0.4):
            change = Name(self.near(sizes).name)
        else:
            return Bounds(number(low), number(high if self.chance(0.98) else low - 1))
        form = self.dice.weighted(grows=4, grows_down=3 * is_own + 1, shrinks=is_own, leaps=is_own)
        if form == "grows_down":
            return Bounds(Binary(number(low), "-", change), number(high))
        if form == "shrinks":
            return Bounds(number(low), Binary(number(high), "-", change))
        if form == "leaps":  # from storage within the array to the heap
            change = Binary(Literal(40 if rank == 1 else 3), "*", change)
        return Bounds(number(low), plus(change, high))

    def array(self, home: Scope, type_: str, rank: int, is_own: bool) -> Entity:
        name = self.new_name("a")
        bounds = [self.bounds(home, is_own, rank) for _ in range(rank)]
        entity = Entity(name, Shape("array", type_, rank), bounds=bounds)
        if rank == 1 and type_ != "Boolean" and home.is_region and self.chance(0.3):
            i = Name(self.counter(home, "integer").name)
            fill = assign(Element(name, [i]), Binary(i, "*", self.constant(type_)))
            home.opening.append(For(i, [ForElement(Literal(1), Literal(1), Literal(3))], [fill]))
        elif self.chance(0.6):
            home.opening.append(assign(Element(name, [Literal(1)] * rank), self.constant(type_)))
        entity.written.append(Element(name, [Literal(2)] * rank))
        return self.add(home, entity, Array(name, type_, bounds, is_own))

    def switch(self, home: Scope) -> Entity:
        self.budget -= 1
        entity = Entity(self.new_name("s"), Shape("switch"))
        depths = [self.budget > 0 and self.chance(0.4) for _ in range(self.dice.randint(1, 3))]
        targets = [self.designation(home, depth, entity.targets) for depth in depths]
        return self.add(home, entity, Switch(entity.name, targets))

    def either(self, scope: Scope, name: str, shape: Shape, is_first: str) -> Body:
        """Each arm sees the formal as one of its two shapes."""
        first, second = (
            self.use(scope.within(entity), entity)
            for entity in [Entity(name, side) for side in shape.parameters]
        )
        return [If(Name(is_first), first, second)]

    def heading(self, shapes: list[Shape]) -> tuple[list[Formal], list[Entity]]:
        formals, entities = [], []
        for shape in shapes:
            name = self.new_name(FORMAL_STEMS.get(shape.kind, "y"))
            role = "either" if shape.kind == "either" else ""
            entities.append(Entity(name, shape, role, is_formal=True))
            if not shape.is_specified:
                formals.append(Formal(name))
            elif shape.kind == "either":
                type_ = shape.parameters[0].type
                formals.append(Formal(name, "procedure", "real" if type_ == "number" else type_))
            else:
                formals.append(Formal(name, shape.kind, shape.type, shape.by_value))
            if shape.kind == "either":
                formals.append(Formal(f"{name}first", "simple", "Boolean", self.chance(0.5)))
        return formals, entities

    def procedure(self, home: Scope, type_: str, shapes: list[Shape], length: int = 0) -> Entity:
        self.budget -= 2
        entity = Entity(self.new_name("p"), Shape("procedure", type_, parameters=tuple(shapes)))
        formals, entities = self.heading(shapes)
        block = Block()
        self.add(home, entity, Procedure(entity.name, type_, formals, block))
        result = Entity(entity.name, Shape("simple", type_), "result")
        scope = Scope(home.within(result, *entities), block, is_region=True)
        scope.is_body, scope.counters = True, []

        entity.is_open = True
        # A formal that is only passed to a formal procedure tells the translator least.
        called = [e for e in entities if e.shape.kind == "procedure"]
        share = 0.5 if called else 0.9
        tasks: list[Entity | None] = [e for e in entities if e in called or self.chance(share)]
        tasks += [e for e in called for _ in range(2) if e.shape.parameters and self.chance(0.5)]
        if self.budget > 0:
            tasks += [None] * (length or self.dice.randint(0 if tasks else 1, 2))
        self.dice.shuffle(tasks)
        entity.moves_array = self.budget > 3 and self.chance(self.style.own_arrays)
        body = self.moving_array(scope) if entity.moves_array else []
        for task in tasks:
            body += self.some_labels(scope)
            if task is None:
                body += self.statement(scope, 2)
            elif task.role == "either":
                body += self.either(scope, task.name, task.shape, f"{task.name}first")
            elif self.budget > 0 and self.chance(0.15):
                body += self.hand_on(scope, task)
            else:
                body += self.use(scope, task)
        if not tasks:  # shows when it is evaluated, and how often
            body += self.disturbance(scope) if self.chance(0.5) else self.printing(scope)
        if type_ and self.chance(0.95):
            setting = self.result_setting(scope, result)
            body.insert(len(body) if self.chance(0.7) else self.dice.randint(0, len(body)), setting)
        self.close(scope, body, shown=0.4)
        entity.is_open = False

        if any(shape.needs_both_actuals for shape in shapes):
            home.owed_calls.append(entity)
        return entity

    def result_setting(self, scope: Scope, result: Entity) -> Statement:
        return assign(Name(result.name), self.whole_value(scope, result.shape.type, 2))

    def meddler(self, scope: Scope, variable: Expression, type_: str) -> Expression:
        self.budget -= 2
        name, amount = self.new_name("p"), self.new_name("y")
        type_ = "real" if type_ == "number" else type_
        change = assign(variable, Binary(variable, "+", Name(amount)))
        body = Block([], [change, assign(Name(name), self.constant(type_))])
        formal = Formal(amount, "simple", "integer", by_value=True)
        scope.homes("procedure")[0].add(Procedure(name, type_, [formal], body))
        return Call(name, [Literal(self.dice.randint(1, 2))])

    def reentry(self, scope: Scope, type_: str) -> Expression:
        self.budget -= 4
        name, type_ = self.new_name("p"), "real" if type_ == "number" else type_
        home = scope.homes("procedure")[0]
        inner = Scope(home, Block(), is_region=True)
        body = [*self.recursion(inner), assign(Name(name), self.constant(type_))]
        home.add(Procedure(name, type_, [], self.close(inner, body, 0)))
        return Name(name)

    def moving_array(self, scope: Scope) -> Body:
        """An own array, of which a callee holds all or an element while it may be declared anew."""
        array = self.array(scope, self.dice.choice(DECLARABLE), self.dice.rank(), is_own=True)
        element = Shape("simple", array.shape.type, is_variable=True)
        part = self.dice.choice([array.shape, element])
        place = self.element(scope, array, 0)
        actual = Name(array.name) if part.kind == "array" else place
        takes_part = Shape("procedure", parameters=(part,))
        call = Call(self.declare(scope, takes_part).name, [actual])
        if self.chance(0.3):
            applier = self.declare(scope, Shape("procedure", parameters=(takes_part, part)))
            call = Call(applier.name, [Name(call.name), actual])
        return [Perform(call), show(place, array.shape.type)]

    def close(self, scope: Scope, body: Body, shown: float) -> Block:
        assert scope.block
        while scope.owed_calls:
            callee = scope.owed_calls.pop()
            body += [Perform(self.call(scope, callee, 0, side), is_needed=True) for side in (0, 1)]
        if self.chance(0.05):
            scope.add(Variable(self.new_name("unused"), "real"))
        body += self.last_labels(scope)
        for entity in scope.entities:
            if entity.shape.kind in ("simple", "array") and not entity.role and self.chance(shown):
                places = entity.written[-2:] or [Name(entity.name)]
                body += [show(place, entity.shape.type) for place in places]
        scope.block.body = scope.opening + body
        self.dice.shuffle(scope.block.declarations)  # so that some are used before they appear
        return scope.block

    def block(self, scope: Scope, depth: int) -> Body:
        inner = Scope(scope, Block(), is_region=True)
        self.simple(inner, self.dice.choice(DECLARABLE), "")
        if self.chance(0.4):
            self.array(inner, self.dice.choice(DECLARABLE), self.dice.rank(), self.chance(0.3))
        return [self.close(inner, self.sequence(inner, depth + 1, 2, 3), shown=0.6)]
