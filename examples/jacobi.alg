begin
  comment Eigenvalues of a symmetric matrix by Jacobi's rotations;

  procedure rotate(x, y, c, s); value c, s; real x, y, c, s;
  begin
    real t;
    t := x; x := c * t - s * y; y := s * t + c * y
  end rotate;

  real procedure off diagonal(a, n); array a; integer n;
  comment The sum of the squares above the diagonal;
  begin
    integer i, j; real s;
    s := 0;
    for i := 1 step 1 until n do
      for j := i + 1 step 1 until n do s := s + a[i, j] ^ 2;
    off diagonal := s
  end off diagonal;

  procedure jacobi(a) order: (n) result: (sweeps); value n; array a; integer n, sweeps;
  comment Leaves the eigenvalues on the diagonal of a;
  begin
    integer p, q, k; real theta, t, c;
    for sweeps := 0, sweeps + 1 while off diagonal(a, n) > #-28 do
      for p := 1 step 1 until n - 1 do
        for q := p + 1 step 1 until n do
          if a[p, q] != 0 then
          begin
            comment The smaller of the two angles that make a[p, q] zero;
            theta := (a[q, q] - a[p, p]) / (2 * a[p, q]);
            t := (if theta < 0 then -1 else 1) / (abs(theta) + sqrt(theta ^ 2 + 1));
            c := 1 / sqrt(t ^ 2 + 1);
            for k := 1 step 1 until n do rotate(a[k, p], a[k, q], c, t * c);
            for k := 1 step 1 until n do rotate(a[p, k], a[q, k], c, t * c)
          end
  end jacobi;

  array a[1:5, 1:5];
  integer i, j, sweeps;

  comment The second difference matrix, with the eigenvalues 2 - 2 cos(k pi / 6);
  for i := 1 step 1 until 5 do
    for j := 1 step 1 until 5 do
      a[i, j] := if i = j then 2 else if iabs(i - j) = 1 then -1 else 0;
  jacobi(a, 5, sweeps);
  for i := 1 step 1 until 5 do outreal(1, a[i, i]);
  outstring(1, "\nsweeps: "); outinteger(1, sweeps); outstring(1, "\n")
end
