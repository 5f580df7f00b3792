begin
  comment The fast Fourier transform, by recursion on the even and the odd samples;

  real pi;

  procedure transform(re, im, n); value n; array re, im; integer n;
  comment In place, for re and im[0:n - 1]. n is a power of 2;
  if n > 1 then
  begin
    array evenre, evenim, oddre, oddim[0:n % 2 - 1];
    integer k, half; real c, s, x, y;

    half := n % 2;
    for k := 0 step 1 until half - 1 do
    begin
      evenre[k] := re[2 * k]; oddre[k] := re[2 * k + 1];
      evenim[k] := im[2 * k]; oddim[k] := im[2 * k + 1]
    end;
    transform(evenre, evenim, half);
    transform(oddre, oddim, half);

    for k := 0 step 1 until half - 1 do
    begin
      c := cos(pi * k / half); s := -sin(pi * k / half);
      x := c * oddre[k] - s * oddim[k];
      y := s * oddre[k] + c * oddim[k];
      re[k] := evenre[k] + x; re[k + half] := evenre[k] - x;
      im[k] := evenim[k] + y; im[k + half] := evenim[k] - y
    end butterfly
  end transform;

  array re, im[0:63];
  integer k; real amplitude;

  pi := 4 * arctan(1);
  for k := 0 step 1 until 63 do
  begin re[k] := 3 * sin(5 * k * pi / 32) + 0.5 * cos(12 * k * pi / 32); im[k] := 0 end;
  transform(re, im, 64);
  for k := 0 step 1 until 32 do
  begin
    amplitude := sqrt(re[k] ^ 2 + im[k] ^ 2) / 32;
    if amplitude > #-9 then
    begin
      outstring(1, "frequency "); outinteger(1, k);
      outstring(1, "has amplitude "); outreal(1, amplitude); outstring(1, "\n")
    end
  end
end
