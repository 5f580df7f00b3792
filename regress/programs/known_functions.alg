begin
  verdict("all of", all(true, true) & !all(true, false, true));
  verdict("any of", any(false, true) & !any(false, false));
  expect("entier", below(-2.5), -3);
  expect("an integer power", raised(3, 4), 81);
  verdict("maxint", most = maxint);
  expect("a real power", realpower(4, 0.5), 2);
  expect("a quotient", divided(-7, 2), -3);
  expect("rounding", nearest(2.5), 3);
  verdict("the test of a step", inside(1, 2, 1) & !inside(1, 2, -1));
  refuse("this is the end")
end
