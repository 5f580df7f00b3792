"""Random programs, dense in aliasing, side effects, name parameters and jumps."""

from dataclasses import dataclass, replace

from expressions import NUMBERS, Entity, Piece, Scope, bind
from machine import Array, Cell, Environment, Fault, Unusable, Value, convert
from statements import TYPES, Statements, activated

ARRAYS = (("integer", 1), ("real", 1), ("integer", 2))


@dataclass
class Program:
    seed: int
    text: str
    words: list[str]
    faults: bool


def specifier(entity: Entity) -> str:
    return entity.type if entity.kind == "simple" else f"{entity.type} {entity.kind}".strip()


class Programs(Statements):
    def formal(self) -> Entity:
        roll = self.random.random()
        if roll < 0.68:
            formal = self.new("x", "simple", self.random.choice(TYPES))
        elif roll < 0.8:
            formal = self.new("v", "array", *self.random.choice(ARRAYS))
        elif roll < 0.89:
            formal = self.new("e", "label")
        elif roll < 0.91:
            return self.new("w", "switch")
        else:
            callback = self.new("g", "procedure", "integer")
            return replace(callback, formals=[Entity("", "simple", "integer")])
        return replace(formal, by_value=self.chance(0.2))

    def procedure(self, scope: Scope, depth: int, is_callback: bool) -> tuple[Entity, Piece]:
        entity = self.new("p", "procedure", self.random.choice(["", "", *TYPES]))
        entity.formals = [self.formal() for _ in range(self.random.randint(0, 3))]
        if is_callback:
            only = replace(self.new("x", "simple", "integer"), by_value=self.chance(0.4))
            entity.type, entity.formals = "integer", [only]
        inner = scope + [replace(entity, is_recursive=True)]
        inner = [e for e in inner if e.kind != "label" or e is scope[0] or self.chance(0.5)]
        inner += entity.formals

        statements = [self.statement(inner, depth) for _ in range(self.random.randint(0, 2))]
        for formal in entity.formals:
            if formal.kind == "simple" and formal.type in NUMBERS and self.chance(0.5):
                place = self.random.randint(0, len(statements))
                statements.insert(place, self.probe(inner, formal))
        if depth > 0 and self.chance(0.4):
            statements.append(self.block(inner, depth - 1))
        if entity.type:
            value = self.value(inner, entity.type, 2)
            setting = Piece(f"{entity.name} := {value.text}", lambda e: e["="].set(value.run(e)))
            statements.insert(len(statements) - self.random.choice([0, 0, 1]), setting)
        body = self.sequence(statements, None)

        def declare(home: Environment) -> None:
            def invoke(actuals: list[Piece], caller: Environment) -> Value:
                self.output.step()
                bound = {f.name: bind(f, a, caller) for f, a in zip(entity.formals, actuals)}
                result = Cell(entity.type)
                body.run({**home, **bound, "=": result})
                return convert(result.get(), entity.type)

            home[entity.name] = invoke

        names = ", ".join(formal.name for formal in entity.formals)
        values = ", ".join(formal.name for formal in entity.formals if formal.by_value)
        heading = f"{specifier(entity)} {entity.name}" + (f"({names});" if names else ";")
        heading += f" value {values};" if values else ""
        heading += "".join(f" {specifier(formal)} {formal.name};" for formal in entity.formals)
        return entity, Piece(f"{heading}\nbegin\n{body.text}\nend", declare)

    def data(self, entity: Entity, is_outermost: bool) -> Piece:
        name = entity.name
        if entity.kind == "array":
            low, extra = self.random.choice([(-9, 30), (-9, 30), (-9, 30), (0, 2), (1, 0)])
            pair = f"{low} : {extra + 3}" if is_outermost else f"{low} : size + {extra}"
            return Piece(
                f"{specifier(entity)} {name}[{', '.join([pair] * entity.rank)}]",
                lambda env: env.update(
                    {name: Array(entity.type, [(low, extra + 3)] * entity.rank)}
                ),
            )
        if entity.kind == "simple" and self.chance(0.08):
            kept = Cell(entity.type)
            return Piece(f"own {entity.type} {name}", lambda env: env.update({name: kept}))
        return Piece(f"{entity.type} {name}", lambda env: env.update({name: Cell(entity.type)}))

    def switch(self, scope: Scope) -> tuple[Entity, Piece]:
        entity = self.new("s", "switch")
        labels = [self.label(scope, self.random.randint(0, 1)) for _ in range(2)]

        def declare(env: Environment) -> None:
            env[entity.name] = lambda i: labels[i - 1].run(env) if 1 <= i <= len(labels) else None

        listed = ", ".join(label.text for label in labels)
        return entity, Piece(f"switch {entity.name} := {listed}", declare)

    def initialisation(self, scope: Scope, variable: Entity) -> Piece:
        piece = self.value(scope, variable.type, 1) if scope else self.constant(variable.type)
        name = variable.name
        return Piece(f"{name} := {piece.text}", lambda env: env[name].set(piece.run(env)))

    def block(self, scope: Scope, depth: int) -> Piece:
        is_outermost = not scope
        label = self.new("l", "label") if is_outermost or self.chance(0.3) else None
        types = TYPES if is_outermost else self.random.sample(TYPES, self.random.randint(1, 2))
        shapes = ARRAYS if is_outermost else self.random.sample(ARRAYS, self.random.randint(0, 1))
        variables = [self.new("i", "simple", type_) for type_ in types]
        data = variables + [self.new("a", "array", *shape) for shape in shapes]
        data += [self.new("k", "counter", "integer") for _ in range(1 + is_outermost)]
        declarations = [self.data(entity, is_outermost) for entity in data]
        inner = scope + ([label] if label else []) + data

        if is_outermost or self.chance(0.15):
            entity, declaration = self.switch(inner)
            inner, declarations = inner + [entity], declarations + [declaration]
        for i in range(self.random.randint(3, 5) if is_outermost else self.random.randint(0, 1)):
            is_first = i == 0 and is_outermost  # so that every formal procedure has an actual
            is_callback = is_first or self.chance(0.15)
            entity, declaration = self.procedure(inner, min(depth, 1 - is_first), is_callback)
            inner, declarations = inner + [entity], declarations + [declaration]

        statements = [self.initialisation(scope, variable) for variable in variables]
        count = 8 if is_outermost else self.random.randint(1, 3)
        statements += [self.statement(inner, depth) for _ in range(count)]
        if is_outermost:
            declarations.append(Piece("integer fuel, size", lambda _: None))
            statements.insert(0, Piece("fuel := 6; size := 3", lambda _: None))
        body = self.sequence(statements, label)
        numbers = [v.name for v in variables if v.type != "Boolean"] if is_outermost else []
        shown = [self.printing(inner, self.shifted(name, 0)) for name in numbers]

        def run(outer: Environment) -> None:
            env = activated(outer, label)
            for piece in [*declarations, body, *shown]:
                piece.run(env)

        text = ";\n".join(piece.text for piece in [*declarations, body, *shown])
        return Piece(f"begin\n{text}\nend", run)


def generate(seed: int) -> Program:
    """Tries candidates until one ends soon enough, and prints enough to be worth running."""
    for attempt in range(1000):
        maker = Programs(seed * 1000 + attempt)
        block, faults = maker.block([], 2), False
        try:
            block.run({"fuel": Cell("integer", 6), "size": Cell("integer", 3)})
        except Fault:
            faults = True
        except (Unusable, RecursionError):
            continue
        if maker.output.steps > 40 and len(maker.output.words) > (3 if faults else 5):
            # Within another block, the procedures become lambdas instead of functions.
            text = f"begin integer unused;\n{block.text}\nend" if seed % 3 == 0 else block.text
            return Program(seed, text + "\n", maker.output.words, faults)
    raise Unusable
