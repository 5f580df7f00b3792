"""Makes gdb print an array with its bounds, and step over the support library:

    gdb -x debug.py build/PROGRAM
"""

import itertools
import re
from typing import Any, Iterator, Optional

import gdb

ARRAY_TYPE = re.compile(r"a60::types::(Array|View|OwnArray)<")


class ArrayPrinter:
    """Shows `View [1:2, 0:1] = {(1, 0) = 5, (1, 1) = 6, ...}`."""

    def __init__(self, kind: str, array: Any) -> None:
        self.kind, self.data = kind, array["data_"]
        stored = array["dimensions_"]
        if stored.type.strip_typedefs().code == gdb.TYPE_CODE_PTR:  # its rank can vary
            rank, self.data = int(array["rank_"]), self.data.dereference()
        else:
            element = stored.type.strip_typedefs().template_argument(0)
            rank, stored = stored.type.sizeof // element.sizeof, stored.address
            stored = stored.cast(element.pointer())
        self.strides = [int(stored[d]["stride"]) for d in range(rank)]
        lowers = [int(stored[d]["lower"]) for d in range(rank)]
        self.ranges = [range(low, low + int(stored[d]["extent"])) for d, low in enumerate(lowers)]

    def to_string(self) -> str:
        return f"{self.kind} [{', '.join(f'{r.start}:{r.stop - 1}' for r in self.ranges)}]"

    def children(self) -> Iterator[tuple[str, Any]]:
        # An array that is not yet initialised can have any bounds.
        shown = [bounds[:100_000] for bounds in self.ranges]
        for subscripts in itertools.product(*shown):
            parts = zip(subscripts, self.ranges, self.strides)
            offset = sum((subscript - bounds.start) * stride for subscript, bounds, stride in parts)
            yield f"({', '.join(map(str, subscripts))})", self.data[offset]


def printer_for(value: Any) -> Optional[ArrayPrinter]:
    if value.type.code == gdb.TYPE_CODE_REF:
        value = value.referenced_value()
    known = ARRAY_TYPE.match(value.type.strip_typedefs().tag or "")
    return ArrayPrinter(known[1], value) if known else None


gdb.pretty_printers.append(printer_for)
gdb.execute("skip -rfunction ^a60::", to_string=True)
for folder in ("a60", "a60/detail", "a60/detail/*"):
    gdb.execute(f"skip -gfile {folder}/*.hpp", to_string=True)
