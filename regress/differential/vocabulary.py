"""Words that are harmless in ALGOL, and mean something to C++, to CMake or to the translator."""

from __future__ import annotations

# ALGOL's own keywords get a capital here. A snake name is the keyword of C++ again.
CPP = """
    And Or Not and or not xor bitand compl not_eq asm auto bool break Case catch char class const
    continue default delete Do double Else enum explicit export extern False float For friend Goto
    If inline int long mutable namespace new nullptr operator private public register return short
    signed sizeof static static_cast struct Switch template this throw True try typedef typename
    union unsigned using virtual void volatile While final override import module concept requires
    std main size_t move forward swap min max pow floor round exit time index y0 j1 gamma signal
    errno assert stdin stdout linux unix NULL EOF NAN INFINITY EDOM M_PI INT_MAX SIGINT I
""".split()

CMAKE = """
    LISTS ITEMS IN RANGE ZIP_LISTS LIBRARY EXPORT ARCHIVE RUNTIME DESTINATION INCLUDES TARGETS
    COMPONENT OPTIONAL NAMESPACE PUBLIC PRIVATE INTERFACE STATIC SHARED OBJECT MODULE ALIAS IMPORTED
    GLOBAL PROPERTIES VERSION LANGUAGES WIN32 BEFORE Threads CMakeLists all clean install test help
    include src programs debug general optimized
""".split()

OWN = """
    a60 algol detail prelude Real Integer Array String Label Value Procedure Argument Exit Function
    Name View Place Range Fault Bounds ForList OwnArray StackCheck name function argument view place
    result self body list inner element given chosen taken left jump loop next condition type fault
    run at get set power quotient convert main_program stack_check switch_index after_jump
    choice_made for_list go_to to_real to_integer label_1 label_2 T F
""".split()

# A formal may give its name to a template parameter, which would then hide a type of this name.
TYPES = ["exit", "name", "view", "place", "function", "argument", "Array", "String", "Procedure"]

# The translator does not join words that the source joins, unless it writes snake names.
PHRASES = ["f x", "d t", "x 1", "next point", "a b c", "grid size", "größe", "сумма", "λ max"]

# What the translator adds to a name of the source, where it needs a second name.
AFFIXES = [
    "to_{}", "label_{}", "{}_value", "{}_local", "{}_upper", "{}_general", "{}_type", "{}_result",
    "{}_2", "{}2", "{}Type",
]

# A port may be asked for these namespaces, and must then either refuse or build.
NAMESPACES = [*CMAKE, "Array", "View", "Exit", "Name", "main_program", "detail", "view", "run"]
