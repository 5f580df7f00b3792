begin
  comment Operands, subscripts and value parameters are evaluated from left to right;
  integer trace, i; integer array a[0:9, 0:9], v[0:9]; Boolean b;
  integer procedure note(digit); value digit; integer digit;
  begin trace := 10 * trace + digit; note := digit end;
  Boolean procedure truth(digit, it); value digit, it; integer digit; Boolean it;
  begin note(digit); truth := it end;
  integer procedure bump; bump := i := i + 1;
  procedure three(x, y, z); value x, y, z; integer x, y, z; ;
  procedure later(copy, n); value copy, n; integer array copy; integer n;
    expect("an array is copied in its turn", copy[0], 0);
  integer procedure spoil; spoil := v[0] := 5;

  trace := 0; i := note(1) + note(2) * note(3); expect("operands", trace, 123);
  trace := 0; three(note(1), note(2), note(3)); expect("value parameters", trace, 123);
  trace := 0; a[note(1), note(2)] := v[note(3)] := note(4); expect("left parts first", trace, 1234);
  trace := 0; b := truth(1, false) & truth(2, true); expect("both operands of and", trace, 12);
  trace := 0; b := truth(1, true) | truth(2, true); expect("both operands of or", trace, 12);
  trace := 0; b := truth(1, false) -> truth(2, true); expect("of implication", trace, 12);
  trace := 0; i := if note(1) = 0 then note(2) + note(3) else note(4) - note(5);
  expect("only the chosen arm", trace, 145);
  i := 1; expect("a variable is read before a call changes it", i + bump * 10, 21);
  i := 1; v[i] := i := 7; expect("a subscript is found before any store", v[1], 7);
  trace := 0; begin array x, y[note(1):note(2)]; end; expect("shared bounds, once", trace, 12);
  v[0] := 0; later(v, spoil)
end
