real procedure cube(x); value x; real x; cube := x * square(x);
begin
  real procedure area(r); value r; real r; code 101;
  real procedure cube(x); value x; real x; code;
  real HYPOT;
  real procedure scale; scale := 10;
  HYPOT := 1;
  expect("a code body, by number", area(2), 12 * HYPOT);
  expect("a code body, by name", cube(2), 8);
  expect("an undeclared name, in another case", square(3), 9);
  expect("the program's names hide the library's", scale, 10)
end
