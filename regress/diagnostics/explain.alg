begin
  integer i; array a[1:2];
  integer procedure next; next := i := i + 1;
  procedure p(plain, changes, acts); integer plain, changes, acts; i := plain + changes + acts;
  procedure q(risky, assigned); real risky, assigned; if i > 0 then assigned := risky;
  p(1, i + 1, next);
  q(sqrt(-1), i)
end
