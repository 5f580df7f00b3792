begin
  integer i, n, trace;
  switch lazy := if i > 0 then positive else negative, plain[i];
  switch plain := first, second;
  procedure note(digit); value digit; integer digit; trace := 10 * trace + digit;
  integer procedure escape(l); label l; go to l;
  procedure evaluate(x); integer x; note(x);
  procedure by name(l); label l; begin i := 2; go to l; note(9) end;
  procedure by copy(l); value l; label l; begin i := 2; go to l end;
  procedure descend(depth, out); value depth; integer depth; label out;
  begin
    if depth = 3 then go to out;
    descend(depth + 1, if depth = 0 then here else out);
    note(9);
  here: note(depth + 1)
  end;
  procedure apply(p); procedure p; begin p; note(9) end;
  procedure wind down(n); value n; integer n; begin if n = 0 then stop; wind down(n - 1) end;
  procedure quit; go to after apply;

  trace := 0; go to inside;
  if false then begin note(9); inside: note(1) end else note(9);
  go to other part; if true then note(9) else other part: note(2);
  expect("into compound and conditional statements", trace, 12);

  trace := 0; note(1 + escape(half)); note(9);
half: evaluate(escape(thunk)); note(9);
thunk: apply(quit); note(9);
after apply: expect("out of an expression, a name parameter and a formal procedure", trace, 0);

  descend(0, wrong); expect("to the right activation", trace, 1);

  trace := 0; i := 7; go to plain[i]; go to lazy[2]; note(1);
  by name(plain[i + 5]);
  expect("an undefined switch designator does nothing", trace, 19);
  trace := 0; i := 1; by name(plain[i]);
first: note(1); if trace > 1 then go to checked;
second: note(2); i := 1; if trace = 2 then by copy(plain[i]);
checked: expect("a label by name is found late, and by value early", trace, 21);

  i := -1; go to lazy[1];
positive: go to wrong;
negative: go to if i < 0 then 007 else wrong;
  note(9);
7: n := 0;
  for i := 1 step 1 until 5 do
  begin
    if i = 2 then evaluate(escape(next));
    if i = 4 then go to done;
    n := n + i;
  next:
  end;
done: expect("within a loop, and out of it", 10 * n + i, 44);
  begin array big[1:1000]; begin integer k; k := escape(outside) end end;
outside: verdict("out of blocks", true);
  wind down(3);
wrong: verdict("no jump goes here", false)
end
