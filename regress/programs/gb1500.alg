'BEGIN' 'INTEGER' Count;
  COUNT := -7;
  expect("division rounds down", count ÷ 2, -4);
  expect("and so does a remainder", count - count ÷ 2 × 2, 1)
'END'
