// ALGOL that assigns a variable to itself, or compares it with itself, is most likely a misprint.
// It is translated as it stands, so that the compiler warns of it too. Between these two macros
// such a warning is no error, even with -Werror. Once the text is mended, they can go.
#ifndef A60_SUSPECT_HPP
#define A60_SUSPECT_HPP

#include <a60/detail/compiler.hpp>

// A host that wants neither the warnings nor this can define both as empty.
#ifndef A60_BEGIN_SUSPECT_TEXT
#define A60_BEGIN_SUSPECT_TEXT A60_DETAIL_ONLY_WARN_OF_SELF
#define A60_END_SUSPECT_TEXT A60_DETAIL_RESTORE_WARNINGS
#endif

#endif
