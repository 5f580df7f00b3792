'BEGIN' 'INTEGRE' I;
  I := 0; 'IF' I = 0 'THFN' I := #SIN(1);
  'KU' LIBRARY
'END'
