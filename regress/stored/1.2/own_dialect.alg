begin
  integer i; real x;
  integer procedure next(); next := i := i + 1;
  procedure pass(anything); out(anything);
  real procedure machine; code 7;

  i := 3; x := 2.5;
  out(i); out(x); out("text "); out(i > 2); out(next); out(next()); out();
  pass(1); pass("passed"); out;
  print(1, " and ", 2.5, x + 1, false); print;
  put(1, "a", i, x); print();
  show(i, x + 1);
  print(largest(1, 7, 3, 5), twice 3 ↑ 2, twice (i - 1), (-7) ÷ 2 × 3, machine);
  print(sqrt(16), sqrt(-4), exp(5), exp(-5), sign(0.5), upper(97));
  print(2 × -3, 2 - -3, 2.0 ↑ -1 ↑ 2, 8 / -2 × 2, 2 × -3 ↑ 2);
  outreal(0.25);
  comment The fault names this program's line, and not the dialect's;
  out(ln(0))
end
