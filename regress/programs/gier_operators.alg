_B_e_g_i_n_n_e_r_s _n_o_t_e_s _f_o_r _v_e_r_i_f_i_c_a_t_i_o_n

_b_e_g_i_n _i_n_t_e_g_e_r k, abs; _r_e_a_l x;
  _r_e_a_l _p_r_o_c_e_d_u_r_e clock count; _c_o_d_e clock count; 1, 37; zl _e;
  k := -7; x := -2.75; abs := 1;
  clock count;
  write(|<-ddd.dd|>, _a_b_s x + abs, _e_n_t_i_e_r x, _r_o_u_n_d x |& 2, _a_b_s k _: 2,
    _a_b_s _e_n_t_i_e_r (x - 1), sign(clock count + 1));
  writecr;
  k := read integer
_e_n_d;
