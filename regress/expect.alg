comment Linked with every regression program, so that each states the right values itself;

procedure verdict(what, holds); value holds; string what; Boolean holds;
begin
  if holds then outstring(1, "ok    ") else outstring(1, "WRONG ");
  outstring(1, what); outstring(1, "\n")
end verdict;

procedure expect(what, got, right); value got, right; string what; real got, right;
begin
  verdict(what, abs(got - right) <= #-12 * abs(right));
  if abs(got - right) > #-12 * abs(right) then print(got, right)
end expect;
