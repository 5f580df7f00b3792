LAYOUTS|
!begin !comment !library A6, A12;
  !real x;
  !procedure show(layout, x); !value layout, x; !integer layout; !real x;
    !begin write text(30, {[}); write(30, layout, x); write text(30, {]}) !end;
  open(30);
  !for x := 0, -0.001, 12.347, -123 !do
  !begin
    show(format({-ndd.dd}), x); show(format({+ddd.d}), x); show(format({±ndsdd}), x);
    show(format({2s-ndd0.00;}), x); show(format({-d.ddº+nd}), x); show(format({+d.dº±nd}), x);
    new line(30, 1)
  !end;
  show(format({nd}), 100); show(format({nd}), -1); show(format({wrong}), 1);
  write(30, format({sd}) + 2, 7);
  output(30, 1/3);
  write text(30, {a*b _ c {2s} d {c}}); write boolean(30, 1 ± 2); space(30, 110);
  write(30, format({ddddddddc}), 12345678);
  close(30)
!end
|
