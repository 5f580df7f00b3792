𝐛𝐞𝐠𝐢𝐧
  𝐜𝐨𝐦𝐦𝐞𝐧𝐭 The normal distribution by its series, set as a journal would print it;
  𝐫𝐞𝐚𝐥 𝐩𝐫𝐨𝐜𝐞𝐝𝐮𝐫𝐞 normal (x); 𝐯𝐚𝐥𝐮𝐞 x; 𝐫𝐞𝐚𝐥 x;
  𝐛𝐞𝐠𝐢𝐧 𝐫𝐞𝐚𝐥 term, sum; 𝐢𝐧𝐭𝐞𝐠𝐞𝐫 n;
    sum := term := x; n := 1;
  next term:
    n := n + 2; term := term × x² / n; sum := sum + term;
    𝐢𝐟 abs(term) > 10⁻¹² ∧ n < 200 𝐭𝐡𝐞𝐧 𝐠𝐨 𝐭𝐨 next term;
    normal := 0·5 + 0·39894 22804 × sum × exp(−0·5 × x²)
  𝐞𝐧𝐝 normal;
  𝐫𝐞𝐚𝐥 x;
  𝐟𝐨𝐫 x := 0 𝐬𝐭𝐞𝐩 0·5 𝐮𝐧𝐭𝐢𝐥 3 𝐝𝐨 outreal(1, normal(x))
𝐞𝐧𝐝
