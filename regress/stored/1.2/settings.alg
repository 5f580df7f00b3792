begin integer i, n;
  integer procedure grow; grow := n := n + 1;
  n := 0; n := 100 _
  n := 0;
  for i := 1 step grow until 10 do outinteger(1, i);
  while n > 3 do n := n - 1;
  outstring(1, {n{0s}is }); outinteger(1, n)
end
