"""Many translated programs as one executable, so that the support library is compiled only once."""

import re

# This program's fault would end all the others.
FAULTS_BEFORE_MAIN = "huge_array"


def joined(programs: dict[str, str]) -> str:
    """Gives C++ whose first argument names the program that it is to run."""
    includes, text, choices = {"#include <cstring>\n"}, "", ""
    for number, (name, cpp) in enumerate(programs.items()):
        includes |= set(re.findall(r"^#include .*\n", cpp, re.M))
        body = re.sub(r"^#include .*", "", cpp, flags=re.M).replace("int main()", "int start()")
        text += f'namespace in_{number} {{\n#line 1 "out.cpp"\n{body}}}\n'
        choices += f'if (std::strcmp(words[1], "{name}") == 0) return in_{number}::start();\n'
    return "".join(sorted(includes)) + text + f"int main(int, char** words) {{\n{choices}}}\n"
