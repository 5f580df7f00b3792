begin
  comment The period of a pendulum at large angles, found by integrating its motion,
          and checked against the arithmetic-geometric mean;

  procedure swing(y, slope); array y, slope;
  comment y[1] is the angle and y[2] its rate, in units where g equals the length;
  begin slope[1] := y[2]; slope[2] := -sin(y[1]) end swing;

  procedure runge kutta(f, y, n, h); value n, h; procedure f; array y; integer n; real h;
  comment Advances y[1:n] by one classical step of size h;
  begin
    array k1, k2, k3, k4, trial[1:n];
    integer i;

    procedure probe(along, distance, slope); array along, slope; real distance;
    begin
      integer i;
      for i := 1 step 1 until n do trial[i] := y[i] + distance * along[i];
      f(trial, slope)
    end probe;

    f(y, k1);
    probe(k1, h / 2, k2); probe(k2, h / 2, k3); probe(k3, h, k4);
    for i := 1 step 1 until n do
      y[i] := y[i] + h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i])
  end runge kutta;

  real procedure period(angle); value angle; real angle;
  begin
    array y[1:2]; real t, h;
    y[1] := angle; y[2] := t := 0;
    comment A quarter swing. Near the bottom the steps become those of Newton's method;
    for h := 0.001, if y[1] > -0.001 * y[2] then 0.001 else -y[1] / y[2] while abs(h) > #-14 do
    begin runge kutta(swing, y, 2, h); t := t + h end;
    period := 4 * t
  end period;

  real procedure agm(a, b); value a, b; real a, b;
    agm := if abs(a - b) < #-15 then a else agm((a + b) / 2, sqrt(a * b));

  real degrees, angle;
  for degrees := 10, 90, 170 do
  begin
    angle := degrees * arctan(1) / 45;
    outreal(1, degrees); outreal(1, period(angle));
    outreal(1, 8 * arctan(1) / agm(1, cos(angle / 2))); outstring(1, "\n")
  end
end
