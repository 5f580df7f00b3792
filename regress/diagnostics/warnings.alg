begin
  real never set, x;
  real procedure no result; x := 1;
  procedure apply(f); procedure f; f(1, 2);
  procedure one(n); value n; integer n; ;
  begin x := never set + no result end
  x := 2;
  apply(one)
end
