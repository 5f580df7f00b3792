"BEGIN"
  OUTPUT(61, "("2(ZD")", 1);
  OUTPUT(61, "("+D.D+D.D")", 1);
  OUTPUT(61, "("3Q")", 1);
  OUTPUT(61, "("XD")", 1);
  OUTPUT(61, "("(B, /)")")
"END"
