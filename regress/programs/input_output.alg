begin
  integer i; real x; Boolean b; integer array a[1:2, 0:0]; array none[1:0];
  for i := 1 step 1 until 8 do begin inreal(0, x); outreal(1, x) end;
  ininteger(0, i); outinteger(1, i);
  inchar(0, "aπc", i); outinteger(1, i); inchar(0, "abc", i); outinteger(1, i);
  outchar(1, "aπc", 2); outterminator(1); outstring(1, "tab\there, \"quoted\"" " and joined\n");
  outreal(2, 1 / 3); outinteger(2, 42);
  inreal(2, x); ininteger(2, i); expect("a file is written, then read", x + i, 42.333333333333);
  b := true; a[2, 0] := 5;
  print(i, x * 0, b, a, none, "a\tb")
end
