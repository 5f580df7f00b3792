begin
  integer i;
  for i := 1, 2 do
  begin
    if i = 1 then
    begin
      outinteger(1, i);
    outinteger(1, 2)
  end
end
