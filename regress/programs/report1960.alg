begin integer i, s;
  s := 0;
  if s > 0 then for i := 1, 2 do s := s + i else s := 100;
  expect("a for statement before else", s, 100);
  verdict("a conditional operand in a relation", s > if s = 0 then 200 else 50 & s < 101)
end
