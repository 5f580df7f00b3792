begin
  integer i, total; real x; array v[1:2]; integer array m[1:1, 1:1];
  Boolean procedure even(n); value n; integer n; even := if n = 0 then true else odd(n - 1);
  Boolean procedure odd(n); value n; integer n; odd := if n = 0 then false else even(n - 1);
  integer procedure call(k, f); value k; integer k; integer procedure f;
    call := if k = 0 then f else if k = 1 then f(7) else f(true, "text");
  integer procedure none; none := 1;
  integer procedure one(n); value n; integer n; one := n;
  integer procedure two(b, s); Boolean b; string s; two := if b then length(s) else 0;
  real procedure at(f, t); value t; real procedure f; real t; at := f(t) / 2;
  procedure drive(p); procedure p; p(i, i * i);
  procedure jensen(k, term); integer k, term; for k := 1, 2, 3 do total := total + term;
  integer procedure self(f, n); value n; integer procedure f; integer n;
    self := if n = 0 then 1 else n * f(f, n - 1);
  procedure spoil(a); value a; array a; begin a[1] := 99; x := a[2] end;
  real procedure round(a); value a; integer array a; round := a[2];
  real procedure corner(a, rank); value a, rank; array a; integer rank;
    corner := if rank = 1 then a[1] else a[1, 1];
  integer procedure outer(n); value n; integer n;
  begin
    integer procedure down(k); value k; integer k; down := if k = 0 then n else up(k - 1);
    integer procedure up(k); value k; integer k; up := down(k) + 1;
    procedure finish; outer := down(3);
    finish
  end;
  procedure keeps(n); value n; integer n;
  begin own integer kept;
    integer procedure never called(k); value k; integer k;
      begin never called := kept; if k > 0 then never called(k - n) end;
    kept := n
  end;
  procedure idle(n); value n; integer n;
  begin procedure again(k); value k; integer k; if k > 0 then again(k - n) else go to no exit; end;
  procedure hides(n); value n; integer n; begin real n; n := 0.5; expect("a local hides a formal", n, 0.5) end;

  verdict("mutual recursion, used before it is declared", even(10) & odd(7));
  expect("one formal procedure, three signatures", call(0, none) + call(1, one) + call(2, two), 12);
  expect("an integer function for a real one", at(one, 4.6), 2.5);
  expect("a standard function as an actual", at(cos, 0), 0.5);
  total := 0; drive(jensen); expect("call by name through a formal procedure", total, 14);
  expect("a procedure passed to itself", self(self, 5), 120);
  v[1] := 1; v[2] := 2.5; spoil(v); verdict("an array by value is a copy", v[1] = 1 & x = 2.5);
  expect("and is converted", round(v), 3);
  m[1, 1] := 6; expect("and may have any rank", corner(v, 1) + corner(m, 2), 7);
  expect("nested mutual recursion, and a result set from within", outer(10), 13);
  keeps(1); hides(1);
no exit:
end
