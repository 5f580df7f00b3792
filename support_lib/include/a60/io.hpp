// The input and output procedures of the Modified Report.
#ifndef A60_IO_HPP
#define A60_IO_HPP

#include <a60/input.hpp>
#include <a60/output.hpp>

#endif
