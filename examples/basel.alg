begin
  comment Jensen's device: term is evaluated afresh for each k;
  real procedure sum(k, n, term); integer k, n; real term;
  begin real s;
    s := 0;
    for k := 1 step 1 until n do s := s + term;
    sum := s
  end sum;
  integer i;
  outreal(1, sqrt(6 * sum(i, 100000, 1 / i ^ 2))); outstring(1, "\n")
end
