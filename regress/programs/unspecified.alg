begin
  integer i, j; real x, y; Boolean b; array r[1:2]; integer array n[1:2, 1:2];
  switch s := one, two;
  procedure exchange(p, q); begin real t; t := p; p := q; q := t end;
  procedure copy(from, to); to := from;
  integer procedure half(k); half := k % 2;
  real procedure apply(f, v); apply := f(v);
  real procedure first(a, rank); first := if rank = 1 then a[1] else a[1, 1];
  procedure leave(l); go to l;
  procedure choose(w, k); go to w[k];
  procedure say(text); verdict(text, true);
  procedure anything(kind, it);
    if kind = 1 then expect("a number", it, 5)
    else if kind = 2 then verdict("a Boolean", it)
    else if kind = 3 then say(it)
    else if kind = 4 then expect("a procedure", it(-2), 2)
    else if kind = 5 then it[2] := 8
    else if kind = 6 then go to it[1]
    else go to it;

  x := 1; y := 2; exchange(x, y); expect("reals", x - y, 1);
  copy(9007199254740993, i); verdict("an integer stays one", i = 9007199254740993);
  copy(2.5, j); expect("a real into an integer", j, 3);
  copy(true, b); verdict("a Boolean through the same formals", b);
  expect("integer division", half(9), 4);
  expect("a standard function", apply(sqrt, 9), 3);
  r[1] := 1.5; n[1, 1] := 4; expect("arrays of two types and ranks", first(r, 1) + first(n, 2), 5.5);
  anything(1, 5); anything(2, x > y); anything(3, "a string"); anything(4, abs);
  anything(5, r); expect("an array", r[2], 8);
  anything(6, s); verdict("a switch", false);
one: verdict("a switch", true);
  choose(s, 2); verdict("a specified switch", false);
two: leave(17); verdict("an integer label", false);
17: anything(7, 18); verdict("an integer label of any kind", false);
18: verdict("labels", true)
end
