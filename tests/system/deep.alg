integer procedure depth(n); value n; integer n;
  depth := if n = 0 then 0 else 1 + depth(n - 1);
