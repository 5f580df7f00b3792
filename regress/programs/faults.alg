begin
  comment The input says which fault to commit;
  integer which, i, zero; real x; array a[1:3], m[1:2, 1:2];
  switch into := inner;
  procedure set(v); real v; v := 1;
  procedure twice(f); procedure f; begin if which = 12 then f(1); if which = 13 then f(1, 2) end;
  procedure one(b); value b; Boolean b; ;
  procedure endless(n); value n; integer n; if n >= 0 then endless(n + 1);
  ininteger(0, which); zero := 0; outstring(1, "before\n");
  if which = 1 then a[which + 3] := 0;
  if which = 2 then for i := 1 step 1 until 3 do m[1, i] := 0;
  if which = 3 then for i := 1 step 1 until 4 do outreal(1, a[i]);
  if which = 4 then i := which % zero;
  if which = 5 then x := sqrt(-which);
  if which = 6 then x := ln(zero);
  if which = 7 then x := zero ^ zero;
  if which = 8 then x := (-which) ^ 0.5;
  if which = 9 then i := #19;
  if which = 10 then set(x + 1);
  if which = 11 then i := 2 ^ (-which) % 2;
  twice(one);
  if which = 14 then ininteger(0, i);
  if which = 15 then go to into[1];
  if which = 16 then begin array huge[1:maxint, 1:4]; huge[1, 1] := 0 end;
  if which = 17 then endless(0);
  if which = 18 then fault("my own reason", 2.5);
  if which = 19 then outreal(0, 1);
  if which = 20 then outchar(1, "ab", 3);
  if which = 21 & !(false & a[if which = 21 then 21 else 1] > 0) then stop;
  for i := 1 do inner: outstring(1, "after\n")
end
