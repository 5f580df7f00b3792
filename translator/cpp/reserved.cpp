// A system test compares the reserved macros with those of the compilers.
#include "cpp/reserved.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <string>
#include <unordered_set>

namespace a60tocpp::cpp {
namespace {

constexpr std::string_view keywords =
    "alignas alignof and asm auto bitand bitor bool break case catch char class compl concept "
    "const consteval constexpr constinit continue decltype default delete do double else enum "
    "explicit export extern false float for friend goto if import inline int long module mutable "
    "namespace new noexcept not nullptr operator or private protected public register requires "
    "return short signed sizeof static struct switch template this throw true try typedef typeid "
    "typename typeof union unsigned using virtual void volatile while xor ";

constexpr std::string_view with_underscores =
    "and_eq assert_perror char16_t char32_t char8_t co_await co_return co_yield const_cast "
    "dynamic_cast math_errhandling not_eq or_eq pthread_cleanup_pop "
    "pthread_cleanup_pop_restore_np pthread_cleanup_push pthread_cleanup_push_defer_np "
    "reinterpret_cast sa_handler sa_sigaction sched_priority si_addr si_addr_lsb si_arch si_band "
    "si_call_addr si_fd si_int si_lower si_overrun si_pid si_pkey si_ptr si_status si_stime "
    "si_syscall si_timerid si_uid si_upper si_utime sigev_notify_attributes sigev_notify_function "
    "static_assert static_cast thread_local va_arg va_copy va_end va_start wchar_t xor_eq ";

/// The functions of <cmath>, and those that Boost.Multiprecision adds.
constexpr std::string_view numeric_functions =
    "abs acos acosh add arg asin asinh atan atan2 atanh cbrt ceil changesign conj copysign cos "
    "cosh erf erfc exp exp2 expm1 fabs fdim floor fma fmax fmin fmod fpclassify frexp hypot ilogb "
    "imag iround isfinite isinf isnan isnormal itrunc ldexp lgamma llrint llround lltrunc log "
    "log10 log1p log2 logb lrint lround ltrunc max min modf multiply nearbyint nextafter "
    "nexttoward norm polar pow proj remainder remquo rint round scalbln scalbn sign signbit sin "
    "sinh sqrt subtract swap tan tanh tgamma trunc ";

constexpr std::string_view our_own = "a60 integer main real size_t std ";

constexpr std::string_view macros =
    "BUFSIZ CSIGNAL E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE "
    "EBADF EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT EBUSY ECANCELED ECHILD ECHRNG ECOMM "
    "ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT "
    "EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EHWPOISON EIDRM EILSEQ EINPROGRESS EINTR EINVAL "
    "EIO EISCONN EISDIR EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT EL3RST "
    "ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMEDIUMTYPE EMFILE EMLINK EMSGSIZE "
    "EMULTIHOP ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI "
    "ENODATA ENODEV ENOENT ENOEXEC ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG ENONET ENOPKG "
    "ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM "
    "ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOF EOPNOTSUPP EOVERFLOW EOWNERDEAD "
    "EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE EREMCHG EREMOTE EREMOTEIO "
    "ERESTART ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ESTRPIPE ETIME "
    "ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV EXFULL INFINITY "
    "MAXFLOAT MINSIGSTKSZ NAN NDEBUG NFDBITS NGREG NSIG NULL NZERO SIGABRT SIGALRM SIGBUS SIGCHLD "
    "SIGCLD SIGCONT SIGEMT SIGFPE SIGHUP SIGILL SIGINFO SIGINT SIGIO SIGIOT SIGKILL SIGPIPE "
    "SIGPOLL SIGPROF SIGPWR SIGQUIT SIGRTMAX SIGRTMIN SIGSEGV SIGSTKFLT SIGSTKSZ SIGSTOP SIGSYS "
    "SIGTERM SIGTRAP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGUSR1 SIGUSR2 SIGVTALRM SIGWINCH SIGXCPU "
    "SIGXFSZ SNAN SNANF SNANF128 SNANF32 SNANF32X SNANF64 SNANF64X SNANL WCONTINUED WEOF WEXITED "
    "WEXITSTATUS WIFCONTINUED WIFEXITED WIFSIGNALED WIFSTOPPED WNOHANG WNOWAIT WSTOPPED WSTOPSIG "
    "WTERMSIG WUNTRACED alloca assert be16toh be32toh be64toh errno htobe16 htobe32 htobe64 "
    "htole16 htole32 htole64 i386 isascii issubnormal le16toh le32toh le64toh linux offsetof "
    "setjmp si_value sigmask sigsetjmp stderr stdin stdout strdupa strndupa toascii unix ";

// Macros with an underscore come in families, such as INT_MAX and INT_FAST8_MIN.
constexpr std::string_view macro_families =
    "A60 ADJ ATOMIC BC BUS CHAR CLD CLOCK CLONE CPU FD FP FPE HUGE ILL INT INT16 INT32 INT64 "
    "INT8 INTMAX LC LONG M MADV MAP MOD NL POLL POSIX PRIO PROT PTHREAD REG RLIM RLIMIT RUSAGE "
    "SA SCHED SEEK SEGV SI SIG SIGEV STA TRAP UINT ";

constexpr std::string_view single_macros =
    "AIO_PRIO_DELTA_MAX BIG_ENDIAN BOOL_MAX BOOL_WIDTH BYTE_ORDER CHARCLASS_NAME_MAX "
    "CLOCKS_PER_SEC CLOSE_RANGE_CLOEXEC CLOSE_RANGE_UNSHARE COLL_WEIGHTS_MAX DELAYTIMER_MAX "
    "EXIT_FAILURE EXIT_SUCCESS EXPR_NEST_MAX FILENAME_MAX FOPEN_MAX F_LOCK F_OK F_TEST F_TLOCK "
    "F_ULOCK HOST_NAME_MAX INTPTR_MAX INTPTR_MIN INTPTR_WIDTH IOV_MAX LINE_MAX LITTLE_ENDIAN "
    "LLONG_MAX LLONG_MIN LLONG_WIDTH LOGIN_NAME_MAX L_INCR L_SET L_XTND L_ctermid L_cuserid "
    "L_tmpnam MATH_ERREXCEPT MATH_ERRNO MAX_CANON MAX_INPUT MB_CUR_MAX MB_LEN_MAX MCL_CURRENT "
    "MCL_FUTURE MCL_ONFAULT MFD_ALLOW_SEALING MFD_CLOEXEC MFD_HUGETLB MLOCK_ONFAULT MQ_PRIO_MAX "
    "MREMAP_DONTUNMAP MREMAP_FIXED MREMAP_MAYMOVE MS_ASYNC MS_INVALIDATE MS_SYNC M_PI_2 M_PI_4 "
    "M_SQRT1_2 NAME_MAX NGROUPS_MAX PATH_MAX PDP_ENDIAN PIPE_BUF PKEY_DISABLE_ACCESS "
    "PKEY_DISABLE_WRITE PTRDIFF_MAX PTRDIFF_MIN PTRDIFF_WIDTH P_tmpdir RAND_MAX RENAME_EXCHANGE "
    "RENAME_NOREPLACE RENAME_WHITEOUT RE_DUP_MAX RLIM64_INFINITY RTSIG_MAX R_OK SCHAR_MAX "
    "SCHAR_MIN SCHAR_WIDTH SEM_VALUE_MAX SHRT_MAX SHRT_MIN SHRT_WIDTH SIZE_MAX SIZE_WIDTH "
    "SSIZE_MAX SS_DISABLE SS_ONSTACK STDERR_FILENO STDIN_FILENO STDOUT_FILENO TEMP_FAILURE_RETRY "
    "TIMER_ABSTIME TIME_UTC TMP_MAX TTY_NAME_MAX UCHAR_MAX UCHAR_WIDTH UINT16_C UINT16_MAX "
    "UINT16_WIDTH UINT32_C UINT32_MAX UINT32_WIDTH UINT64_C UINT64_MAX UINT64_WIDTH UINT8_C "
    "UINT8_MAX UINT8_WIDTH UINTMAX_C UINTMAX_MAX UINTMAX_WIDTH UINTPTR_MAX UINTPTR_WIDTH "
    "ULLONG_MAX ULLONG_WIDTH ULONG_LONG_MAX ULONG_MAX ULONG_WIDTH USHRT_MAX USHRT_WIDTH "
    "WCHAR_MAX WCHAR_MIN WCHAR_WIDTH WINT_MAX WINT_MIN WINT_WIDTH WORD_BIT W_OK XATTR_LIST_MAX "
    "XATTR_NAME_MAX XATTR_SIZE_MAX X_OK isalnum_l isalpha_l isascii_l isblank_l iscntrl_l "
    "isdigit_l isgraph_l islower_l isprint_l ispunct_l isspace_l isupper_l isxdigit_l toascii_l ";

constexpr std::string_view format_macro_endings =
    " 8 16 32 64 LEAST8 LEAST16 LEAST32 LEAST64 FAST8 FAST16 FAST32 FAST64 MAX PTR ";

// The macros of <complex.h>, <sys/param.h>, <termios.h>, <curses.h> and <windows.h> that someone
// might choose as a name.
constexpr std::string_view host_macros =
    "ABSOLUTE ALTERNATE B0 B110 B1200 B134 B150 B1800 B200 B2400 B300 B4800 B50 B600 B75 B9600 "
    "BS0 BS1 CALLBACK CMIN CMPLX COLS CONST CR0 CR1 CR2 CR3 CREAD CS5 CS6 CS7 CS8 CSIZE CSTART "
    "CSTOP CTIME CTRL DELETE DIFFERENCE ECHO ERR ERROR EXTA EXTB FALSE FAR FF0 FF1 HZ I IGNORE IN "
    "INFINITE ISIG LINES MAX MIN NEAR NL0 NL1 OK OPTIONAL OUT PURE RELATIVE TAB0 TAB1 TAB2 "
    "TAB3 THIS TRUE VMIN VOID VSTART VSTOP VT0 VT1 VTIME border box clear clrbit complex erase "
    "far hline howmany hyper inch instr interface isclr isset max min move near pascal powerof2 "
    "refresh roundup scroll setbit small standout timeout vline ";

constexpr std::string_view global_names =
    "FILE abort abs access acct acos acosh alarm asctime asin asinh atan atan2 atanh atexit atof "
    "atoi basename brk bsearch calloc canonicalize cbrt ceil clock clock_t clone close copysign "
    "cos cosh crypt ctime daemon daylight difftime div drem dup environ erf erfc exit exp exp10 "
    "exp2 expm1 fabs fadd fclose fdim fdiv ffs finite floor fma fmax fmin fmod fmul fopen fork "
    "fprintf fread free frexp fsqrt fsub fwrite gamma getc getchar getenv getline getopt hypot "
    "ilogb index isinf isnan j0 j1 jn kill labs lconv ldexp ldiv lgamma link log log10 log1p log2 "
    "logb lrint lround malloc memcpy memset mmap modf nan nearbyint nextafter nice pause perror "
    "pipe pow printf profil putc putchar puts qsort raise rand random read realloc remainder "
    "remove remquo rename revoke rewind rindex rint round scalb scalbn scanf select signal "
    "signbit signgam significand sin sincos sinh size_t sleep sprintf sqrt srand strcmp strlen "
    "swab sync syscall system tan tanh tgamma time time_t timespec timeval timezone tm tolower "
    "totalorder toupper trunc truncate uint ulong unlink ushort write y0 y1 yn ";

constexpr std::string_view cmake_names =
    "all all_build build.ninja clean cmake cmake_check_build_system cmake_force "
    "cmake_install.cmake cmakecache.txt cmakefiles cmakelists.txt ctesttestfile.cmake debug "
    "default_target depend edit_cache general gnumakefile help include install "
    "list_install_components makefile optimized package package_source preinstall programs "
    "readme.md rebuild_cache record run_tests src test testing tests units zero_check ";

// The keywords of the CMake commands that a port's names are passed to, in its own files or a
// host's.
constexpr std::string_view cmake_keywords =
    "AFTER ALIAS ARCHIVE BEFORE BUNDLE COMMAND COMPONENT COMPONENTS CONFIG CONFIGURATIONS "
    "CXX_MODULES_BMI DESCRIPTION DESTINATION EXACT EXCLUDE_FROM_ALL EXPORT FILES FILE_SET "
    "FRAMEWORK GLOBAL HOMEPAGE_URL IMPORTED IN INCLUDES INTERFACE ITEMS LANGUAGES LIBRARY LISTS "
    "MACOSX_BUNDLE MODULE NAME NAMELINK_COMPONENT NAMELINK_ONLY NAMELINK_SKIP NAMESPACE OBJECT "
    "OBJECTS OPTIONAL PERMISSIONS PRIVATE PRIVATE_HEADER PROPERTIES PUBLIC PUBLIC_HEADER QUIET "
    "RANGE RENAME REQUIRED RESOURCE RUNTIME RUNTIME_DEPENDENCIES RUNTIME_DEPENDENCY_SET SHARED "
    "STATIC TARGETS TYPE VERSION WIN32 ZIP_LISTS ";

constexpr std::string_view device_names = "aux com1 com2 com3 com4 con lpt1 lpt2 lpt3 nul prn ";

std::unordered_set<std::string_view> words_of(std::initializer_list<std::string_view> lists) {
    std::unordered_set<std::string_view> words;
    for (std::string_view list : lists) {
        for (; !list.empty(); list.remove_prefix(list.find(' ') + 1)) {
            words.insert(list.substr(0, list.find(' ')));
        }
    }
    return words;
}

/// Whether the name looks like INT_MAX. The endings that the translator adds to escape a clash do
/// not count: INT_, INT_2 and INT_local are free.
bool is_of_macro_family(std::string_view name) {
    static const auto families = words_of({macro_families});
    const std::size_t last = name.rfind('_');
    if (last == name.npos || families.count(name.substr(0, name.find('_'))) == 0) return false;
    return name.find_first_not_of("0123456789", last + 1) != name.npos &&
           name.find_first_not_of("abcdefghijklmnopqrstuvwxyz", last + 1) != name.npos;
}

}  // namespace

bool is_host_macro(std::string_view name) {
    static const auto names = words_of({host_macros});
    return names.count(name) != 0;
}

bool is_global_name(std::string_view name) {
    static const auto names = words_of({global_names});
    return names.count(name) != 0;
}

bool is_numeric_function(std::string_view name) {
    static const auto names = words_of({numeric_functions});
    return names.count(name) != 0;
}

bool is_cmake_name(std::string_view name) {
    static const auto names = words_of({cmake_names});
    static const auto command_keywords = words_of({cmake_keywords});
    return names.count(boost::to_lower_copy(std::string(name))) + command_keywords.count(name) != 0;
}

bool is_device_name(std::string_view name) {
    static const auto names = words_of({device_names});
    return names.count(name.substr(0, name.find('.'))) != 0;
}

bool is_reserved(std::string_view name) {
    static const auto names =
        words_of({keywords, with_underscores, our_own, macros, single_macros});
    // <cinttypes> has hundreds of macros such as PRId64 and SCNuLEAST8.
    const bool is_format_macro =
        name.size() > 4 && (name.substr(0, 3) == "PRI" || name.substr(0, 3) == "SCN") &&
        std::string_view("diouxX").find(name[3]) != name.npos &&
        format_macro_endings.find(" " + std::string(name.substr(4)) + " ") != name.npos;
    return is_format_macro || is_of_macro_family(name) || names.count(name) != 0;
}

}  // namespace a60tocpp::cpp
