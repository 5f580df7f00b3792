begin
  integer div, salt and pepper, i; Boolean p, not yet;
  div := 7; salt and pepper := 2; not yet := true; p := false;
  i := div div salt and pepper; expect("div, as a name and as an operator", i, 3);
  verdict("operators beside names that hold them", not p and not yet or i <> 3);
  expect("an exponent with e", 2.5e1, 25)
end
