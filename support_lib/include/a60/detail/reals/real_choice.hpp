// Defines A60_DETAIL_CLASS_REAL unless A60_REAL begins with float, double or long.
#ifndef A60_DETAIL_REALS_REAL_CHOICE_HPP
#define A60_DETAIL_REALS_REAL_CHOICE_HPP

// The preprocessor cannot compare words, so the first word is pasted onto A60_DETAIL_WORD_. Only
// these three then expand to (), which turns A60_DETAIL_CALLED into a call that gives YES.
#define A60_DETAIL_WORD_float ()
#define A60_DETAIL_WORD_double ()
#define A60_DETAIL_WORD_long ()
#define A60_DETAIL_CALLED() YES
#define A60_DETAIL_IS_YES 1,
#define A60_DETAIL_IS_A60_DETAIL_CALLED 0,
#define A60_DETAIL_APPLY(macro, ...) macro(__VA_ARGS__)
#define A60_DETAIL_FIRST(first, ...) first
#define A60_DETAIL_WORD(...) A60_DETAIL_WORD_##__VA_ARGS__
#define A60_DETAIL_IS(...) A60_DETAIL_IS_##__VA_ARGS__
#define A60_DETAIL_ANSWER(...) A60_DETAIL_IS(__VA_ARGS__)
#define A60_DETAIL_CALLS(...) A60_DETAIL_ANSWER(A60_DETAIL_CALLED __VA_ARGS__)
#define A60_DETAIL_IS_BUILT_IN(...) \
    A60_DETAIL_APPLY(A60_DETAIL_FIRST, A60_DETAIL_CALLS(A60_DETAIL_WORD(__VA_ARGS__)), )

#ifndef A60_REAL
#define A60_REAL double
#elif defined(A60_REAL_HEADER)
#define A60_DETAIL_CLASS_REAL
#elif !A60_DETAIL_IS_BUILT_IN(A60_REAL)
#define A60_DETAIL_CLASS_REAL
#endif

// Generated names avoid only those of our macros that are all capitals, so these must not stay
// defined.
#undef A60_DETAIL_WORD_float
#undef A60_DETAIL_WORD_double
#undef A60_DETAIL_WORD_long

#endif
