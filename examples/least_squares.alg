begin
  comment Fits a polynomial by the normal equations and Cholesky's method;

  real procedure inner product(k, first, last, x, y);
    value first, last; integer k, first, last; real x, y;
  comment x and y are expressions in k;
  begin
    real s;
    s := 0;
    for k := first step 1 until last do s := s + x * y;
    inner product := s
  end inner product;

  procedure solve(a, b, n, singular); value n; array a, b; integer n; label singular;
  comment Replaces b by the solution of a x = b, for a positive definite a[0:n, 0:n];
  begin
    integer i, j, k; real rest;
    for i := 0 step 1 until n do
      for j := 0 step 1 until i do
      begin
        rest := a[i, j] - inner product(k, 0, j - 1, a[i, k], a[j, k]);
        if j < i then a[i, j] := rest / a[j, j]
        else if rest > 0 then a[i, i] := sqrt(rest)
        else go to singular
      end;

    for i := 0 step 1 until n do
      b[i] := (b[i] - inner product(k, 0, i - 1, a[i, k], b[k])) / a[i, i];
    for i := n step -1 until 0 do
      b[i] := (b[i] - inner product(k, i + 1, n, a[k, i], b[k])) / a[i, i]
  end solve;

  array t, height[1:6], normal[0:2, 0:2], fit[0:2];
  integer i, j, k;

  comment A stone thrown upward from 2 metres at 15 metres a second;
  for k := 1 step 1 until 6 do
  begin t[k] := k / 2; height[k] := 2 + 15 * t[k] - 4.905 * t[k] ^ 2 end;

  for i := 0, 1, 2 do
  begin
    for j := 0, 1, 2 do normal[i, j] := inner product(k, 1, 6, t[k] ^ i, t[k] ^ j);
    fit[i] := inner product(k, 1, 6, t[k] ^ i, height[k])
  end;
  solve(normal, fit, 2, singular);
  for i := 0, 1, 2 do outreal(1, entier(fit[i] * #6 + 0.5) / #6);
  go to done;
singular:
  outstring(1, "too few distinct points");
done:
  outstring(1, "\n")
end
