comment The routines that python_calls.py calls;

real procedure partial sum(k, n, term); value n; integer k, n; real term;
comment Adds the first n terms;
begin real s; s := 0; for k := 1 step 1 until n do s := s + term; partial sum := s end;

Boolean procedure divide(a, b, quotient, count); value a, b; real a, b, quotient; integer count;
begin count := count + 1; divide := b != 0; if b != 0 then quotient := a / b end;

procedure scale(a, from, to, lambda); value from, to, lambda; array a; integer from, to; real lambda;
for from := from step 1 until to do a[from] := lambda * a[from];

real procedure horner(c, n, x); value n, x; array c; integer n; real x;
begin integer i; real s; s := 0; for i := n step -1 until 0 do s := s * x + c[i]; horner := s end;

integer procedure corner(m, flags); value m; integer array m; Boolean array flags;
begin flags[1] := true; corner := m[1, 2] end;

procedure advance(slope, y, n, h); value n, h; procedure slope; array y; integer n; real h;
begin array d[1:n]; integer i; real limit;
  slope(y, d, limit);
  for i := 1 step 1 until n do y[i] := y[i] + (if h < limit then h else limit) * d[i]
end;

real procedure root(x, title, negative); value x; real x; string title; label negative;
begin if x < 0 then go to negative; root := sqrt(x) + length(title) end;

real procedure lend(user); real procedure user;
begin
  real procedure twice(x); value x; real x; begin if x < 0 then go to out; twice := 2 * x end;
  lend := user(twice) + 0 * twice(1); go to done;
out: lend := -1;
done:
end;

integer procedure deep(n); value n; integer n; deep := if n = 0 then 0 else 1 + deep(n - 1) % 1;

real procedure spin(n); value n; integer n;
begin integer i; real s; s := 0; for i := 1 step 1 until n do s := sin(s + i); spin := s end;

real weight; array table[0:1];
real procedure weighted; weighted := table[0] := weight * table[1];

procedure choose(s); switch s; go to s[1];
