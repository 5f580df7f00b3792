real procedure twice(x); value x; real x; twice := 2 * x;
real procedure twice(x); value x; real x; twice := x + x;
begin
  real procedure area(r); real r; code 101;
  integer procedure SQUARE(x); code;
  outreal(1, area(1) + missing(2));
  NEVER REACHED
end
