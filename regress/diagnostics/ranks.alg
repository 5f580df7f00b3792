begin
  array m[1:2, 1:2];
  real procedure first(v); array v; first := v[1];
  outreal(1, first(m))
end
