begin
  comment Romberg integration: trapezoid sums, extrapolated to a step of zero;

  real procedure romberg(f, a, b, tolerance, no convergence);
    value a, b, tolerance; real procedure f; real a, b, tolerance; label no convergence;
  comment The integral of f over [a, b]. Gives up after 2 ^ 20 intervals;
  begin
    array row[0:20];
    real h, midpoints, previous, factor;
    integer level, intervals, i, j;

    h := b - a; intervals := 1;
    row[0] := h * (f(a) + f(b)) / 2;
    for level := 1 step 1 until 20 do
    begin
      midpoints := 0;
      for i := 1 step 1 until intervals do midpoints := midpoints + f(a + (i - 0.5) * h);
      row[level] := (row[level - 1] + h * midpoints) / 2;
      h := h / 2; intervals := 2 * intervals;

      comment Each column removes one more even power of h from the error;
      previous := row[0]; factor := 1;
      for j := level - 1 step -1 until 0 do
      begin
        factor := 4 * factor;
        row[j] := row[j + 1] + (row[j + 1] - row[j]) / (factor - 1)
      end;
      if level > 2 & abs(row[0] - previous) <= tolerance then go to converged
    end;
    go to no convergence;
  converged:
    romberg := row[0]
  end romberg;

  real procedure bell(x); value x; real x;
    bell := exp(-x ^ 2);

  real procedure spike(x); value x; real x;
    spike := 1 / sqrt(x + #-30);

  outstring(1, "erf(1) = ");
  outreal(1, romberg(bell, 0, 1, #-13, failed) / sqrt(arctan(1)));
  outstring(1, "\nthe area under one arch of the sine = ");
  outreal(1, romberg(sin, 0, 4 * arctan(1), #-13, failed));
  outstring(1, "\na singular integrand: ");
  outreal(1, romberg(spike, 0, 1, #-13, failed));
  stop;
failed:
  outstring(1, "no convergence\n")
end
