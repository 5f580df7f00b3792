begin
  integer i;
  for i := 1, 2 do
    outinteger(1, i)
    end;
  outinteger(1, 2)
end
