real procedure sum(i, low, high, term); value low, high; integer i, low, high; real term;
comment Jensen's device: term is evaluated afresh for each i;
begin
  real s;
  s := 0;
  for i := low step 1 until high do s := s + term;
  sum := s
end sum;

procedure multiply(a, x, y, m, n); value m, n; array a, x, y; integer m, n;
comment Sets y to a x, for a[1:m, 1:n];
begin
  integer i, j;
  for i := 1 step 1 until m do y[i] := sum(j, 1, n, a[i, j] * x[j])
end multiply;

procedure secant(f, x, y, stuck); value y; real procedure f; real x, y; label stuck;
comment Improves the estimates x and y of a zero of f, and leaves the zero in x;
begin
  real fx, fy, change;
  fy := f(y);
  for fx := f(x) while abs(fx) > #-14 do
  begin
    if fx = fy then go to stuck;
    change := fx * (x - y) / (fx - fy);
    y := x; fy := fx; x := x - change;
    progress(x)
  end
end secant;

procedure progress(x); value x; real x; code;

procedure report(x); value x; real x;
begin outstring(1, "x = "); outreal(1, x) end report;
