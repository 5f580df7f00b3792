begin
  comment The types of these conditions are known only at run time;
  integer n;
  procedure test(x); outstring(1, if x then "yes " else "no ");
  procedure differs(x, y); outstring(1, if y > 0 then "- " else if x != true then "differs " else "same ");

  test(true); test(false); test(2); test(0); test(0.25); test(-1.5);
  for n := -1, 1, 2 do
    if (-2) ^ n then outstring(1, "positive ") else outstring(1, "negative ");
  differs(true, 0); differs(false, 0); differs(2, 1);
  outstring(1, "\n")
end
