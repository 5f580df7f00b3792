begin
  integer i, j; real x; array a[1:3], b(1:2);
  intger k;
  procedure p(u, v; value u; integer u, v; u := v;
  i = 1;
  if i > 0 then if j > 0 then x := 1;
  x := 2 * -1;
  x := (1 + a[2];
  for i := 1 step 1 until 3 x := x + 1;
  if i < j < 3 then k := 0;
  if i = 0 then for j := 1 do x := 0 else x := 1;
  x := 1.;
  x := 1 $ 2;
	x :=	漢字 漢字 3 +;
  undeclared := b[1];
  real late
end
