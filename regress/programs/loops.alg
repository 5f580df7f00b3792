begin
  integer i, n, s, size; real x; integer array a[1:4];
  integer procedure limit; begin n := n + 1; limit := 3 end;
  for i := 1 step 1 until 3 do ; expect("the variable keeps its last value", i, 4);
  for i := 5 step 1 until 4 do i := 99; expect("even with no round", i, 5);
  n := 0; for i := 1 step 1 until limit do ; expect("the limit is evaluated each round", n, 4);
  s := 0; size := 1;
  for i := 1 step size until 20 do begin s := s + i; size := 2 * size end;
  expect("and so is the step", s, 26);
  s := 0; size := -2; for i := 5 step size until 0 do s := 10 * s + i;
  expect("the step's sign sets the direction", s, 531);
  s := 0; size := 0; for i := 9 step size until 0 do begin s := s + 1; if s = 3 then size := 1 end;
  expect("a step of zero never ends a loop", s, 3);
  s := 0; for i := 1 step 1.6 until 6 do s := 10 * s + i; expect("a real step is rounded in", s, 135);
  s := 0; for x := 0 step 0.25 until 1 do s := s + 1; expect("a real variable", s, 5);
  s := 0; for i := 1, i + 2, 4 step 2 until 7, i - 1 while i > 5 do s := 10 * s + i;
  expect("a list of every kind", s, 134676);
  s := 0; for i := 1, 2 * i while i < 9 do s := s + i; expect("a first value, then while", s, 15);
  s := 0; for i := 1 step 1 until 9 do begin s := s + i; i := 2 * i end;
  expect("the body may change the variable", s, 11);
  i := 1; for a[i] := 10, 20, 30 do i := i + 1;
  expect("a subscripted variable is found afresh", a[1] + a[2] + a[3], 60)
end
