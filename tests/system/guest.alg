comment Routines for guest_host.cpp;

integer procedure ticket;
begin own integer last; own integer array seen[0:0]; seen[0] := last := last + 1; ticket := seen[0] end;

real procedure work(f, n); value n; real procedure f; integer n;
begin array big[1:n]; big[n] := f(n); work := big[n] end;

procedure give up; stop;

procedure echo;
begin integer i; ininteger(0, i); outinteger(1, 2 * i) end;

integer procedure endless(n); value n; integer n; endless := if n < 0 then 0 else endless(n + 1) + 1;

procedure twice(x); real x; x := x + x;

procedure thrown(out); label out;
comment The jump leaves a formal procedure, so it is an exception until it gets here;
begin
  real procedure leave(n); value n; integer n; go to out;
  work(leave, 1000)
end
