begin
  integer n, s, i;
  integer procedure ticket; begin own integer last; ticket := last := last + 1 end;
  integer procedure depth(k, unused); value k; integer k; real unused;
  begin own integer calls; calls := calls + 1; depth := if k = 0 then calls else depth(k - 1, k) end;
  integer procedure store(low, high, at, it); value low, high, at, it; integer low, high, at, it;
  begin
    own integer array kept[low:high, 1:2]; integer k, total;
    kept[at, 2] := it; total := 0;
    for k := low step 1 until high do total := total + kept[k, 2];
    store := total
  end;
  procedure grow(top); value top; integer top;
  begin
    own array g[1:top];
    procedure use(b); array b; begin grow(100); b[100] := 5 end;
    if top = 1 then begin use(g); expect("a formal follows an own array that grows", g[100], 5) end
  end;

  ticket; ticket; expect("an own variable starts at zero and lasts", ticket, 3);
  depth(2, 0); expect("and there is one for all activations", depth(0, 1.5), 4);
  store(1, 3, 1, 1); store(1, 3, 3, 30);
  expect("an own array keeps the overlap of its bounds", store(2, 5, 5, 500), 530);
  expect("and no more", store(1, 5, 2, 0), 530);
  grow(1);
  n := 0;
  begin
    array empty[1:n], flat[1:3, 5:n];
    s := 0; for i := 1 step 1 until n do s := s + empty[i] + flat[1, i];
    expect("an array may be empty", s, 0)
  end;
  n := 2;
  begin
    Boolean array cube[-n:n, 0:1, 1.5:2.5]; integer array far[maxint - 1:maxint];
    n := 0;
    cube[-2, 1, 2.6] := true; verdict("bounds are fixed on entry, and rounded", cube[-2, 1, 3]);
    far[maxint] := 7; expect("bounds may be large", far[maxint], 7)
  end
end
