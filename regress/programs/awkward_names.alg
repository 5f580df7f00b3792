begin
  comment Names and texts that mean something to C++ or to the C library */ ends in a backslash \;
  comment a trigraph ??/;
  integer int, class, y0, errno, EOF, linux, main, std, a60, NULL, result, power, check, stdin, index;
  real procedure view(size); array size; view := size[1];
  procedure data(move); string move; verdict(move, true);
  real procedure j1(Term, term, i); real Term, term; integer i;
  begin real result; result := 0; for i := 1, 2 do result := result + Term * term; j1 := result end;
  integer procedure abs(x); value x; integer x; abs := -x;
  procedure evaluate(locate); real locate; locate := locate + 1;
  procedure erase(convert); procedure convert; convert(evaluate, 1);
  procedure locate(p, n); procedure p; integer n; p(template[n]);
  array template[1:1];
  int := class := y0 := errno := EOF := linux := main := std := a60 := NULL := result := 1;
  power := check := stdin := 2;
  expect("reserved names", int + class + y0 + errno + EOF + linux + main + std + a60 + NULL + result, 11);
  template[1] := 2; erase(locate);
  expect("names of the library", view(template) ^ power + check + stdin, 13);
  expect("names that differ in case", j1(index, index + 1, index), 8);
  expect("a standard name, redeclared", abs(1), -1);
  data("100% ??/ */ \\"); expect("a string may hold NUL", length("a\0b"), 3);
  go to default; default: begin integer k; go to default; default: end
end
