"BEGIN" "INTEGER" I, END; "REAL" X, XX; "ARRAY" A[1:2, 1:2]; "BOOLEAN" B;
  "PROCEDURE" LAYOUT; FORMAT("("X(+ZD.D), /")", END);
  "PROCEDURE" LIST(ITEM); "PROCEDURE" ITEM;
  "FOR" I:= 1, 2 "DO" ITEM(A[I, I]);
  "PROCEDURE" SHOW(F); "STRING" F; OUTPUT(61, F, 7);
  "PROCEDURE" DPMUL(A, B, C, CC); "VALUE" A, B; "REAL" A, B, C, CC; "CODE" 31103;

  INPUT(60, "("2D, B, -DVD, /, 4(N), /, F")", END, X, A, B);
  OUTPUT(61, "(""("READ: ")", D, B, -D.D, B, 5F, /, 2(2(ZD), /)")", END, X, B, A);
  OUTLIST(61, LAYOUT, LIST);
  SHOW("("3D, /")");
  OUTPUT(61, "(""("TOO WIDE: ")", ZD, B, D, /")", 12345, -3);
  OUTPUT(61, "("3S, /")", "("ABCDE")", "-1);
  OUTCHARACTER(61, "("XYZ")", 2); OUTPUT(71, "("/")");
  "IF" ^ B ! END ^= 2 & "TRUE" "THEN" "GO TO" SKIP;
  DPMUL(1 + ARREB, 1 - ARREB, X, XX);
  OUTPUT(61, "("D, B, +D, /")", X, XX / ARREB ** 2);
SKIP..
"END" OF THE PROGRAM.
