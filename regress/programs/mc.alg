b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ i; r̲e̲a̲l̲ x;
  x := READ; PRINT(read); print(x); NLCR;
  FIXT(2, 1, x); ABSFIXT(2, 0, x); FIXT(1, 0, 9.5); FLOT(3, 1, 0); NLCR;
  PRINTTEXT(`a `nested' text'); TAB; PRSYM(RESYM); PRSYM(92); SPACE(2); PRSYM(37); NLCR;
  ABSFIXT(2, 0, SUM(i, 1, 4, i × EVEN(i))); NLCR;
  SETRANDOM(0.5); x := RANDOM; SETRANDOM(0.5);
  i̲f̲ x = RANDOM ∧ x > 0 ∧ x < 1 t̲h̲e̲n̲ PRINTTEXT(`repeatable'); NLCR
e̲n̲d̲
