begin
  integer n;

  procedure check(what, holds); value holds; string what; Boolean holds;
  begin outstring(1, if holds then "ok    " else "WRONG "); outstring(1, what); outstring(1, "\n") end;

  comment The list of a switch keeps the meaning that it has where the switch is declared;
  procedure shadowed;
  begin
    integer k;
    switch s := inner, done, if k = 0 then done else wrong;
    procedure from(i); value i; integer i;
    begin real k; k := 1; go to s[i] end;
    k := 0;
    begin
      integer k;
      k := 1; n := n + 1;
      go to s[n];
      check("the jump is taken", false);
    inner: check("the label of the inner block", n = 1); go to out;
    done: check("the inner label of the same name", false); go to out
    end;
  wrong: check("the inner variable of the same name", false); from(2);
  done: check("the label and the variable around the switch", n > 1);
  out:
  end shadowed;

  switch bare := here;
  procedure without declarations;
  begin go to bare[1]; check("the jump is taken", false); here: check("a bare body", true) end;

  procedure both(first, second, digits); value digits; string first, second; integer digits;
    check("two conditional strings", 10 * length(first) + length(second) = digits);

  procedure half(x); value x; real x;
  begin procedure set; half := x / 2; set end;
  procedure positive(x); value x; real x; positive := x > 0;
  procedure nonpositive(x); value x; real x; nonpositive := if positive(x) then false else true;
  procedure same(x); value x; real x; same := positive(x);

  n := 0; shadowed; shadowed; shadowed;
  without declarations;
  both(if n = 3 then "a" else "bb", if n = 4 then "ccc" else "dddd", 14);
  both(case n of ("a", "bb", "ccc"), if n = 3 then "" else "d", 30);
  check("a result that an inner procedure sets", half(3) = 1.5);
  check("a result that is another function's", same(1) & nonpositive(-1))
end
