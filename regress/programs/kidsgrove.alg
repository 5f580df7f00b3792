'begin' 'library' A1; 'integer' k, n;
  n := read(20);
  'for' k := 1 'step' 1 'until' n 'do' write(30, format({sddddddddd}), k)
'end'
@
13;
