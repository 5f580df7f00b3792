begin
  integer count, c0unt2, i; real x, x; Boolean b; array a[1:i]; switch s := l, b;
  procedure p(v, r); value v; integer v; array r; r[1] := v;
  real procedure f(n); value n, m; f := n;
  cuont := cOunt2;
  i := b; b := i + b; i := 2.5 % 2;
  p(1); p(b, a); p(1, i); i := p;
  a := 1; a[1, 2] := 0; i[1] := 0; a(1);
  go to i;
  if i then NLCR;
  go to inner;
l: for i := 1 do inner: ;
  i := count
  count := 1
end
